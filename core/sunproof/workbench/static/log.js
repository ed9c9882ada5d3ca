// The log: zooming, going to a finding's rows, and declaring periods.

import { button, fill, fold, h, select, table, textInput } from "./dom.js";
import { CONFIG, dateText, figure, milliseconds, plotly } from "./plotting.js";
import { timeline } from "./timeline.js";

const TOOLS = { zoom: "Drag to zoom", pan: "Drag to move", declare: "Drag to declare or move a period" };
const KEYS = { "+": [0.25, 0.75], "-": [-0.5, 1.5], ArrowLeft: [-0.25, 0.75], ArrowRight: [0.25, 1.25] };
/** The share of a period, at either end, by which its edge is taken hold of. */
const EDGE = 0.1;

export class LogTab {
  #log = 0;
  #span = null;
  #view = null;
  #place = null;
  #asked = 0;
  #draggedLeft = false;
  #options = { only: null, tool: "zoom", mark: null };

  constructor(dossier) {
    this.dossier = dossier;
    const about = "Timeline. Zoom with + and −, and move with the arrow keys.";
    this.plot = h("div", { id: "timeline", tabindex: 0, role: "img", "aria-label": about });
    this.plot.addEventListener("keydown", (event) => {
      if (!KEYS[event.key]) return;
      event.preventDefault();
      this.#shift(...KEYS[event.key]);
    });
    this.plot.addEventListener("pointerdown", (down) => {
      const note = (up) => (this.#draggedLeft = up.clientX < down.clientX);
      addEventListener("pointerup", note, { capture: true, once: true });
    });
    this.parts = { rows: h("div"), tools: h("div"), periods: h("div"), curve: h("div") };
    const { rows, tools, periods, curve } = this.parts;
    this.card = h("section", { class: "card" }, tools, this.plot);
    this.element = h("div", {}, this.card, rows, h("div", { class: "pair" }, curve, periods));
  }

  /** Prepare to show the place of a finding. */
  async goTo(finding) {
    const place = await this.dossier.ask("place", { finding: finding.number });
    this.#place = place && { ...place, finding, texts: this.dossier.texts };
    this.#options.mark = place?.at;
    this.#options.only = place?.span && place.channels.length ? place.channels : null;
    if (place?.span) [this.#log, this.#span] = [place.log, place.span];
    scrollTo(0, 0);
  }

  async showIn(panel) {
    if (this.element.parentNode !== panel) fill(panel, this.element);
    const logs = this.dossier.checked.logs ?? [];
    if (this.#place?.texts.manifest !== this.dossier.texts.manifest) this.#place = this.#options.mark = null;
    fill(this.parts.rows, this.#place && this.#rows());
    this.plot.hidden = !logs.length;
    if (!logs.length) {
      const why = this.dossier.checked.summary ? "This dossier has no log." : "The log is shown once the dossier can be judged.";
      fill(this.parts.tools, h("p", { class: "quiet" }, why));
      fill(this.parts.periods);
      fill(this.parts.curve);
      return;
    }
    if (this.#log >= logs.length) [this.#log, this.#span] = [0, null];
    await this.#load();
    await this.#drawCurve();
  }

  async #load() {
    const asked = ++this.#asked;
    const pixels = Math.min(Math.max(Math.round(this.plot.clientWidth), 100), 2000);
    const [view, Plotly] = await Promise.all([this.dossier.ask("timeline", { log: this.#log, span: this.#span, pixels }), plotly()]);
    if (asked !== this.#asked) return;
    this.#view = view;
    await this.#draw(Plotly);
  }

  async #draw(Plotly = window.Plotly) {
    if (!this.#canDeclare && this.#options.tool === "declare") this.#options.tool = "zoom";
    if (!this.#view.channels.some(({ name }) => this.#options.only?.includes(name))) this.#options.only = null;
    // While periods are being moved, the curve stays in view.
    this.parts.curve.classList.toggle("floating", this.#options.tool === "declare");
    const first = !this.plot.on;
    const { traces, layout } = timeline(this.#view, this.#options);
    this.plot.style.height = `${layout.height}px`;
    await Plotly.react(this.plot, traces, layout, { ...CONFIG, doubleClick: false });
    if (first) {
      this.plot.on("plotly_relayout", (change) => this.#moved(change));
      this.plot.on("plotly_selected", (event) => event?.range && this.#dragged(event.range.x.map(milliseconds).toSorted((a, b) => a - b)));
    }
    this.plot.dataset.span = this.#view.span.map(dateText).join(" to ");
    fill(this.parts.tools, this.#tools());
    fill(this.parts.periods, this.#view.declarable && this.#periodTable());
  }

  get #canDeclare() {
    return this.#view.declarable && this.dossier.disk.editable;
  }

  async #drawCurve() {
    const charts = this.#view ? await this.dossier.ask("charts", { test: this.#view.test }) : [];
    const curve = charts.find((chart) => !chart.x.is_time);
    fill(this.parts.curve, curve && h("section", { class: "card", id: "curve" }, figure(curve)));
  }

  #moved(change) {
    if (!change["xaxis.range[0]"]) return;
    this.#span = [change["xaxis.range[0]"], change["xaxis.range[1]"]].map(milliseconds);
    return this.#load();
  }

  /** A drag from inside a period moves it, or its edge if it begins there. Any other declares one. */
  #dragged([early, late]) {
    const [from, to] = this.#draggedLeft ? [late, early] : [early, late];
    const index = this.#view.declarable.findIndex(({ start, end }) => start <= from && from <= end);
    if (index < 0) return this.#declare(null, [from, to]);
    const { start, end } = this.#view.declarable[index];
    const share = (from - start) / (end - start);
    const shift = to - from;
    return this.#declare(index, [share > 1 - EDGE ? start : start + shift, share < EDGE ? end : end + shift]);
  }

  /** Show the stretch between two shares of the present one. */
  #shift(from, to) {
    const [start, end] = this.#span ?? this.#view.span;
    this.#span = [start + from * (end - start), start + to * (end - start)];
    return this.#load();
  }

  /** Add, move or remove a period. The first change also declares the periods that were found. */
  #declare(index, ends) {
    const { test, declarable, step } = this.#view;
    const key = ["tests", test, "periods"];
    const grain = Math.min(Math.max(step, 1), 60) * 1000;
    const text = (time, by = 1000) => dateText(Math.round(time / by) * by).slice(0, 19);
    const [start, end] = ends ? ends.toSorted((a, b) => a - b).map((time) => text(time, grain)) : [];
    const written = this.dossier.checked.content.tests[test].periods;
    const all = written?.length ? written : declarable.map((own) => ({ start: text(own.start), end: text(own.end) }));
    const { duration, ...others } = all[index] ?? {};
    const value = ends && { ...others, start, end };
    const adopt = written?.length ? [] : [{ key, value: all }];
    return this.dossier.edit(...adopt, { key: [...key, index ?? all.length], value });
  }

  #tools() {
    const names = this.#view.channels.map(({ name }) => name);
    const shown = this.#options.only ?? names;
    const logs = this.dossier.checked.logs.map((title, index) => [String(index), title]);
    const show = (log, span) => {
      [this.#log, this.#span, this.#options.only] = [log, span, null];
      return this.#load().then(() => this.#drawCurve());
    };
    const tools = Object.entries(TOOLS).filter(([name]) => name !== "declare" || this.#canDeclare);
    const channels = this.#view.channels.map(({ name, label }) => {
      const checked = shown.includes(name);
      const toggle = () => {
        this.#options.only = checked ? shown.filter((own) => own !== name) : [...shown, name];
        return this.#draw();
      };
      const box = h("input", { type: "checkbox", id: `channel:${name}`, checked, disabled: checked && shown.length === 1, onchange: toggle });
      return h("label", {}, box, label);
    });
    return [
      h(
        "div",
        { class: "row" },
        logs.length > 1 && select({ id: "log", "aria-label": "Log" }, logs, String(this.#log), (log) => show(Number(log), null)),
        select({ id: "tool", "aria-label": "What dragging does" }, tools, this.#options.tool, (tool) => {
          this.#options.tool = tool;
          return this.#draw().then(() => this.#drawCurve());
        }),
        button("Zoom in", () => this.#shift(...KEYS["+"]), { id: "zoom-in" }),
        button("Zoom out", () => this.#shift(...KEYS["-"]), { id: "zoom-out" }),
        button("Whole log", () => show(this.#log, null), { id: "whole-log" }),
      ),
      h(
        "p",
        { class: "key" },
        [["period", "Periods used"], ["band", "Limits"], ["gap", "No rows"], ["excluded", "Excluded by a rule"]].map(
          ([name, words]) => h("span", { class: name }, words),
        ),
        `Clock: ${this.#view.clock}`,
      ),
      fold("channels", `Channels (${shown.length} of ${names.length})`, h("div", { class: "row" }, channels), false, { class: "more" }),
    ];
  }

  #periodTable() {
    const { test, declarable } = this.#view;
    const declared = this.dossier.checked.content.tests[test].periods?.length > 0;
    const rows = declarable.map((period, index) => {
      const box = (edge) => {
        const attributes = { id: `period:${index}:${edge}`, "aria-label": `Period ${index + 1}: ${edge}`, readonly: !this.#canDeclare };
        return textInput(attributes, dateText(period[edge]).slice(0, 19), (typed, input) => {
          const ends = { ...period, [edge]: milliseconds(typed ?? "") };
          if (Number.isNaN(ends[edge])) input.setAttribute("aria-invalid", "true");
          else this.#declare(index, [ends.start, ends.end]);
        });
      };
      const length = period.end - period.start;
      const look = () => {
        this.#span = [period.start - length, period.end + length];
        this.plot.scrollIntoView({ block: "start" });
        return this.#load();
      };
      const remove = button("Remove", () => this.#declare(index, null), { class: "link", "aria-label": `Remove period ${index + 1}` });
      return [box("start"), box("end"), button("Show", look, { class: "link" }), this.#canDeclare && remove];
    });
    const [from, to] = this.#view.span;
    const middle = [from + (to - from) / 3, to - (to - from) / 3];
    const search = () => this.dossier.edit({ key: ["tests", test, "periods"], value: null });
    return h(
      "section",
      { class: "card", id: "periods" },
      h("h2", {}, "Periods ", h("small", {}, `${declarable.length}, ${declared ? "as declared" : "as the search found them"}`)),
      rows.length > 0 && table(["Start", "End", "", ""], rows),
      this.#canDeclare && h(
        "div",
        { class: "row" },
        button("Declare the middle third of the view", () => this.#declare(null, middle), { id: "declare" }),
        declared && button("Let the search find them", search, { id: "search" }),
      ),
    );
  }

  #rows() {
    const { finding, headings, rows, marked } = this.#place;
    const lines = rows.map((row, index) => h("tr", { class: index === marked && "marked" }, row.map((cell) => h("td", {}, cell))));
    const body = [h("p", {}, finding.lines.join(" ")), table(headings, lines, { class: "numbers" })];
    const title = [`${finding.mark} ${finding.title}`, h("small", {}, `Rows around ${rows[marked][0]}`)];
    return fold("rows", title, body, true, { class: "card", id: "rows" });
  }
}
