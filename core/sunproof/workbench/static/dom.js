// Building the page. Text only ever becomes a text node, so nothing from a dossier can be markup.

/** Return an element. Keys that start with `on` are listeners; false and null are left out. */
export function h(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else if (value === true) element.setAttribute(name, "");
    else if (value !== false && value != null) element.setAttribute(name, value);
  }
  element.append(...present(children));
  return element;
}

function present(children) {
  return children.flat(Infinity).filter((child) => child || child === 0);
}

/** Replace an element's content, and keep the focus and what is being typed. */
export function fill(element, ...children) {
  const active = element.contains(document.activeElement) ? document.activeElement : null;
  const typing = active?.matches("input[type=text], textarea") && active.dataset.typing;
  // An input that is taken away would else report its half-typed text as a change.
  if (active) active.dataset.gone = "true";
  element.replaceChildren(...present(children));
  const successor = active?.id && document.getElementById(active.id);
  if (!successor) return;
  successor.focus({ preventScroll: true });
  if (typing) Object.assign(successor, { value: active.value }).dataset.typing = "true";
  if (active.selectionStart != null && successor.value === active.value) {
    successor.setSelectionRange(active.selectionStart, active.selectionEnd);
  }
}

/** Return a line of text that reports its value when it is left, or on Enter. */
export function textInput(attributes, value, changed) {
  const input = h("input", { type: "text", autocomplete: "off", spellcheck: "false", ...attributes });
  input.value = value ?? "";
  const commit = () => {
    if (!input.dataset.typing || input.dataset.gone) return;
    delete input.dataset.typing;
    changed(input.value.trim() || null, input);
  };
  input.addEventListener("input", () => (input.dataset.typing = "true"));
  input.addEventListener("blur", commit);
  input.addEventListener("keydown", (event) => event.key === "Enter" && commit());
  return input;
}

/** Return a list to choose from. Each option is a value, or a value and its words. */
export function select(attributes, options, value, changed) {
  const pairs = options.map((option) => (Array.isArray(option) ? option : [option, option]));
  if (value && !pairs.some(([own]) => own === value)) pairs.push([value, value]);
  const entries = pairs.map(([own, words]) => h("option", { value: own }, words));
  const list = h("select", { ...attributes, onchange: () => changed(list.value || null) }, entries);
  list.value = value ?? "";
  return list;
}

export function button(words, pressed, attributes = {}) {
  return h("button", { type: "button", onclick: pressed, ...attributes }, words);
}

const unfolded = new Map();

/** Return a part that folds away, and stays as the user left it when the page is drawn again. */
export function fold(id, summary, children, open = false, attributes = {}) {
  const head = h("summary", { id: `fold:${id}` }, summary);
  const details = h("details", { open: unfolded.get(id) ?? open, ...attributes }, head, children);
  head.addEventListener("click", () => unfolded.set(id, !details.open));
  details.addEventListener("reveal", () => unfolded.set(id, (details.open = true)));
  return details;
}

/** Unfold everything around an element, and go to it. */
export function reveal(element) {
  element.dispatchEvent(new Event("reveal", { bubbles: true }));
  element.scrollIntoView({ block: "center" });
  (element.querySelector("input, select") ?? element.querySelector("summary, button"))?.focus();
}

export function table(headings, rows, attributes = {}) {
  const head = h("thead", {}, h("tr", {}, headings.map((words) => h("th", { scope: "col" }, words))));
  const body = rows.map((row) => (Array.isArray(row) ? h("tr", {}, row.map((c) => h("td", {}, c))) : row));
  return h("div", { class: "scrolls" }, h("table", attributes, head, h("tbody", {}, body)));
}

export function badge(verdict) {
  return h("span", { class: `badge ${verdict.toLowerCase().replace(" ", "-")}` }, verdict);
}

/** Return a small plot of one column of a file. */
export function sparkline(column) {
  const svg = document.createElementNS("http://www.w3.org/2000/svg", "svg");
  svg.setAttribute("viewBox", "0 -2 160 32");
  svg.setAttribute("class", "sparkline");
  svg.setAttribute("preserveAspectRatio", "none");
  svg.setAttribute("aria-hidden", "true");
  const known = (column?.y ?? []).filter((y) => y !== null);
  if (!known.length) return svg;
  const low = Math.min(...known);
  const height = Math.max(...known) - low;
  const steps = column.y.map((y, index) => {
    if (y === null) return "";
    const move = (column.y[index - 1] ?? null) === null ? "M" : "L";
    return `${move}${column.x[index] * 160} ${height ? 28 - ((y - low) / height) * 28 : 14}`;
  });
  const path = document.createElementNS(svg.namespaceURI, "path");
  path.setAttribute("d", steps.join(""));
  svg.append(path);
  return svg;
}
