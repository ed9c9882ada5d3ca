// Fields of the form, drawn from the descriptions that the server makes of the plugins' models.

import { button, fold, h, select, textInput } from "./dom.js";

export const idOf = (key) => JSON.stringify(key);

export function isGiven(value) {
  if (value === null || value === undefined) return false;
  return typeof value !== "object" || Object.values(value).some(isGiven);
}

export function isSection(value) {
  return value !== null && typeof value === "object" && !Array.isArray(value);
}

/** One key of the manifest, with what the last check says of it. */
export class Slot {
  constructor(dossier, key, value, parent = null) {
    Object.assign(this, { dossier, key, value, parent });
  }

  /** Return a key of a section. `short` is the key that a bare value of the section stands for. */
  below(name, short = null) {
    const whole = short && isGiven(this.value) && !isSection(this.value) ? { [short]: this.value } : this.value;
    const value = typeof whole === "object" ? whole?.[name] : undefined;
    const slot = new Slot(this.dossier, [...this.key, name], value, this);
    slot.whole = whole === this.value ? null : whole;
    return slot;
  }

  /** Return an entry of a list, which may be written without its brackets if it has only one. */
  entry(index) {
    const whole = Array.isArray(this.value) || !isGiven(this.value) ? this.value : [this.value];
    const slot = new Slot(this.dossier, [...this.key, index], whole?.[index], this);
    slot.whole = whole === this.value ? null : whole;
    return slot;
  }

  /** Return the edits that write out each short form above this key. */
  #unfoldings() {
    const above = this.parent?.#unfoldings() ?? [];
    return this.whole ? [...above, { key: this.parent.key, value: this.whole }] : above;
  }

  set(value) {
    return this.dossier.edit(...this.#unfoldings(), { key: this.key, value });
  }

  /** The key as rules name it. */
  get dotted() {
    const words = this.key.filter((part) => typeof part === "string");
    return (this.key[0] === "tests" ? ["test", ...words.slice(2)] : words).join(".");
  }

  /** Whether a binding rule reads it, or a key below it. */
  get wanted() {
    const own = `${this.dotted}.`;
    return this.dossier.checked.form.wanted.some((name) => `${name}.`.startsWith(own));
  }

  /** Whether an undecided rule waits for it. */
  get lacking() {
    const { lacking } = this.dossier.checked.form;
    const own = `${this.dotted}.`;
    const name = this.key.at(-1);
    const byName = lacking.includes(name) || lacking.includes(`channels.${name}`);
    return !isGiven(this.value) && (lacking.some((need) => `${need}.`.startsWith(own)) || byName);
  }

  get guessed() {
    return this.dossier.checked.guessed.some((key) => idOf(key) === idOf(this.key));
  }

  problems(alsoBelow = false) {
    const own = idOf(this.key);
    const below = `${own.slice(0, -1)},`;
    const matches = (key) => idOf(key) === own || (alsoBelow && idOf(key).startsWith(below));
    return (this.dossier.checked.problems ?? []).filter(({ key }) => key && matches(key));
  }
}

/** Return what stands beside a field: its problems, and the offer to confirm a guess. */
export function remarks(slot, alsoBelow = true) {
  const confirm = () => slot.dossier.edit({ key: slot.key, confirms: true });
  return [
    slot.guessed && button("Confirm guess", confirm, { class: "guess", id: `confirm:${idOf(slot.key)}` }),
    slot.problems(alsoBelow).map(({ message, cure }) =>
      h("p", { class: "problem" }, `${message.replace(/^[\w.[\]-]+: /, "")}. ${cure}`),
    ),
  ];
}

/** Return the fields of a section: those that are needed or given, and the rest folded away. */
export function sectionFields(section, slot, draw = field) {
  const short = section.short ? section.fields[0].name : null;
  const pairs = section.fields.map((own) => [own, slot.below(own.name, short)]);
  const isNeeded = ([own, below]) =>
    own.required || own.name === short || isGiven(below.value) || below.wanted || below.lacking ||
    below.problems(true).length > 0;
  const needed = pairs.some(isNeeded) || slot.key.length < 2 ? pairs.filter(isNeeded) : pairs;
  const rest = pairs.filter((pair) => !needed.includes(pair));
  const grid = (some) => h("div", { class: "fields" }, some.map(([own, below]) => draw(own, below)));
  const unknown = Object.keys(isSection(slot.value) ? slot.value : {})
    .filter((name) => !section.fields.some((own) => own.name === name))
    .map((name) => slot.below(name))
    .filter((below) => below.problems().some(({ message }) => message.includes("is not a key")));
  return [
    remarks(slot, false),
    unknown.map((below) => h("div", { id: idOf(below.key) }, remarks(below), button("Remove it", () => below.set(null)))),
    grid(needed),
    rest.length > 0 && fold(`more:${idOf(slot.key)}`, `More (${rest.length})`, grid(rest), false, { class: "more" }),
  ];
}

export function field(own, slot) {
  if (own.kind === "text" || own.kind === "choice") return simpleField(own, slot);
  const body = { section: sectionFields, source: sectionFields, list: listEntries, mapping: mappingEntries };
  const legend = h("legend", {}, own.label, slot.lacking && h("em", {}, "needed"));
  const about = own.about && h("small", {}, own.about);
  const inline = own.kind === "list" && ["text", "choice"].includes(own.entry.kind);
  const attributes = { id: idOf(slot.key), class: inline && "inline" };
  return h("fieldset", attributes, legend, about, body[own.kind](own, slot));
}

function simpleField(own, slot) {
  const id = `input:${idOf(slot.key)}`;
  const needed = slot.lacking || (own.required && !isGiven(slot.value));
  return h(
    "div",
    { class: "field", id: idOf(slot.key) },
    h("label", { for: id }, own.label, needed && h("em", {}, "needed")),
    control(own, slot, { id }),
    remarks(slot),
    own.about && h("small", {}, own.about),
  );
}

/** Return the box or list for one value. A bare number gets the unit that the box shows. */
export function control(own, slot, attributes) {
  const invalid = { "aria-invalid": slot.problems(true).length > 0 && "true", ...attributes };
  if (isGiven(slot.value) && typeof slot.value !== "string") {
    return h("input", { type: "text", readonly: true, value: "Change this under Text", ...invalid });
  }
  if (own.kind === "choice") {
    const blank = ["", own.default ? `(${own.default})` : ""];
    return select(invalid, [blank, ...own.choices], slot.value, (value) => slot.set(value));
  }
  if (own.name === "timezone") invalid.list = "timezones";
  const placeholder = own.unit ? `… ${own.unit}` : own.example || own.default;
  return textInput({ placeholder, ...invalid }, slot.value, (value, input) => {
    if (own.unit && /^[-+]?\d+([.,]\d+)?$/.test(value)) input.value = `${value} ${own.unit}`;
    slot.set(value && input.value.trim());
  });
}

function listEntries(own, slot) {
  const size = Array.isArray(slot.value) ? slot.value.length : Number(isGiven(slot.value));
  const simple = ["text", "choice"].includes(own.entry.kind);
  const entries = Array.from({ length: size + Number(simple) }, (_, index) => {
    const entry = slot.entry(index);
    const label = `${own.label ?? "Entry"} ${index + 1}`;
    if (!simple) return removable({ ...own.entry, label }, entry);
    return [control(own.entry, entry, { id: `input:${idOf(entry.key)}`, "aria-label": label }), remarks(entry)];
  });
  const add = () => slot.entry(size).set(own.entry.kind === "list" ? [] : {});
  const all = size > 4 && !simple ? fold(`list:${idOf(slot.key)}`, `${size} entries`, entries) : entries;
  return [remarks(slot, false), all, !simple && button("Add an entry", add, { id: `add:${idOf(slot.key)}` })];
}

function mappingEntries(own, slot) {
  const names = Object.keys(isSection(slot.value) ? slot.value : {});
  const blank = { text: "", choice: "", list: [] }[own.entry.kind] ?? {};
  const attributes = { id: `add:${idOf(slot.key)}`, placeholder: "Name of a new entry", "aria-label": "Name of a new entry" };
  return [
    remarks(slot, false),
    h("div", { class: "fields" }, names.map((name) => removable({ ...own.entry, label: name }, slot.below(name)))),
    textInput(attributes, "", (name) => name && !names.includes(name) && slot.below(name).set(blank)),
  ];
}

function removable(own, slot) {
  const drawn = field(own, slot);
  drawn.append(button("Remove", () => slot.set(null), { class: "link remove", "aria-label": `Remove ${own.label}` }));
  return drawn;
}
