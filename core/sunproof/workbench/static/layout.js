// One dossier: its tabs on the left, the verdict on the right, and Save above.

import { certifyTab } from "./certify.js";
import { detailsTab, goToKey } from "./details.js";
import { button, fill, fold, h } from "./dom.js";
import { filesTab } from "./files.js";
import { LogTab } from "./log.js";
import { resultsTab } from "./results.js";
import { download } from "./server.js";
import { verdictPanel } from "./verdict.js";

const FORMATS = {
  pdf: "Report (PDF)",
  html: "Report (HTML)",
  letter: "Letter of deficiencies (text)",
  "letter-pdf": "Letter of deficiencies (PDF)",
  json: "Record (JSON)",
  "findings-csv": "Findings (CSV)",
  "points-csv": "Points (CSV)",
  junit: "JUnit (XML)",
  console: "Report (text)",
};

/** Show a dossier, and return the function that leaves it. */
export function showDossier(dossier) {
  const bar = h("div", { role: "tablist", "aria-label": "Parts of the dossier" });
  const panel = h("div", { role: "tabpanel", id: "panel" });
  const aside = h("aside", { "aria-label": "Verdict" });
  const log = new LogTab(dossier);
  const tabs = {
    Files: () => fill(panel, filesTab(dossier)),
    Details: () => fill(panel, detailsTab(dossier)),
    Log: () => log.showIn(panel),
    Results: () => fill(panel, resultsTab(dossier, go)),
    Certify: () => fill(panel, certifyTab(dossier)),
    Text: () => fill(panel, textTab(dossier)),
  };
  let current = null;

  function choose(name) {
    current = name;
    fill(bar, Object.keys(tabs).map((own) => tabButton(own, current, Object.keys(tabs), choose)));
    panel.setAttribute("aria-labelledby", `tab:${name}`);
    tabs[name]();
  }

  const go = {
    key(key) {
      choose("Details");
      goToKey(key);
    },
    async finding(finding) {
      if (!finding.in_data) return finding.key && go.key(finding.key);
      await log.goTo(finding);
      choose("Log");
    },
  };

  dossier.changed = () => {
    const title = dossier.checked.summary?.title ?? dossier.checked.content?.title ?? dossier.path;
    document.title = `${title} · Sunproof`;
    document.getElementById("heading").textContent = title;
    fill(document.getElementById("actions"), actions(dossier));
    fill(aside, verdictPanel(dossier, go));
    choose(current ?? (dossier.disk.manifest.version && dossier.checked.summary ? "Results" : "Details"));
  };
  fill(document.getElementById("page"), h("div", { class: "dossier" }, h("div", {}, bar, panel), aside));
  dossier.load();

  const timer = setInterval(() => document.hidden || Number(document.body.dataset.busy) || dossier.look(), 1500);
  const saveByKey = (event) => {
    if (!(event.ctrlKey || event.metaKey) || event.key !== "s") return;
    event.preventDefault();
    document.activeElement.blur();
    dossier.save();
  };
  addEventListener("keydown", saveByKey);
  return () => {
    clearInterval(timer);
    removeEventListener("keydown", saveByKey);
    dossier.changed = () => {};
  };
}

function tabButton(name, current, names, choose) {
  const step = (event) => {
    const move = { ArrowRight: 1, ArrowLeft: names.length - 1 }[event.key];
    if (!move) return;
    const next = names[(names.indexOf(name) + move) % names.length];
    choose(next);
    document.getElementById(`tab:${next}`).focus();
  };
  const chosen = name === current;
  const attributes = { role: "tab", id: `tab:${name}`, "aria-selected": String(chosen), onkeydown: step };
  return button(name, () => choose(name), { ...attributes, tabindex: chosen ? 0 : -1 });
}

function actions(dossier) {
  const { path, disk } = dossier;
  const unsaved = dossier.unsaved();
  const offer = (words, route, parameters) =>
    button(words, (event) => {
      event.target.closest("details").querySelector("summary").click();
      return download(route, { path, ...parameters });
    });
  const formats = [...new Set([...Object.keys(FORMATS), ...disk.formats])].filter((f) => disk.formats.includes(f));
  const offers = unsaved
    ? h("p", {}, "Save first. A report is always of the files on disk.")
    : [
        formats.map((format) => offer(FORMATS[format] ?? format, "report", { format })),
        disk.editable && offer("The dossier (zip)", "zip"),
      ];
  return [
    button("Undo", () => dossier.undo(), { id: "undo", disabled: !dossier.canUndo }),
    button(unsaved ? "Save" : "Saved", () => dossier.save(), { id: "save", class: unsaved && "primary" }),
    fold("download", "Download", h("div", { class: "menu" }, offers), false, { class: "download" }),
  ];
}

function textTab(dossier) {
  const area = h("textarea", { id: "manifest", spellcheck: "false", readonly: !dossier.disk.editable });
  area.value = dossier.texts.manifest;
  area.addEventListener("input", () => (area.dataset.typing = "true"));
  area.addEventListener("blur", () => {
    if (!area.dataset.typing || area.dataset.gone) return;
    delete area.dataset.typing;
    dossier.retype(area.value);
  });
  const words = "The dossier.yaml that Save writes. It is judged again when you leave the box.";
  return h("section", { class: "card" }, h("label", { for: "manifest", class: "quiet" }, words), area);
}
