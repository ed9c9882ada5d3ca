// A log or a table in the form: its files, its time, and the column of each channel.

import { button, fold, h, select, sparkline, table, textInput } from "./dom.js";
import { field, idOf, isGiven, isSection, remarks, sectionFields } from "./fields.js";

export function sourceField(own, slot) {
  const { dossier } = slot;
  const files = slot.below("files");
  const readable = dossier.files.filter((file) => file.columns);
  const named = [files.value].flat().filter((name) => typeof name === "string");
  const columns = readable.find((file) => named.some((glob) => matches(glob, file.name)))?.columns ?? [];
  const legend = h("legend", {}, own.label, slot.lacking && h("em", {}, "needed"));
  const attributes = { id: idOf(slot.key), class: "source" };
  if (!isGiven(slot.value)) {
    const list = ["", ...readable.map((file) => file.name)];
    const choice = select({ id: `input:${idOf(files.key)}`, "aria-label": `File of ${own.label}` }, list, null, (name) => files.set(name));
    return h("fieldset", attributes, legend, own.about && h("small", {}, own.about), choice);
  }
  const names = columns.map((column) => column.name);
  const offered = own.fields.filter(({ name }) => name !== "channels").map((inner) => withChoices(inner, names, own.is_log));
  return h(
    "fieldset",
    attributes,
    legend,
    sectionFields({ ...own, fields: offered }, slot),
    channelTable(own, slot.below("channels"), columns),
  );
}

/** Offer the file's columns for the time. */
function withChoices(own, names, isLog) {
  if (own.name !== "time" || !names.length) return own;
  const [column, ...rest] = own.fields;
  return { ...own, required: isLog, fields: [{ ...column, kind: "choice", choices: names }, ...rest] };
}

function matches(glob, name) {
  const pattern = glob.replace(/[.+^${}()|[\]\\]/g, "\\$&").replace(/\*\*\/|\*+/g, ".*").replace(/\?/g, ".");
  return new RegExp(`^${pattern}$`, "i").test(name);
}

function channelTable(own, channels, columns) {
  const pairs = own.channels.map((channel) => [channel, channels.below(channel.name)]);
  const isNeeded = ([, slot]) => isGiven(slot.value) || slot.lacking;
  const needed = pairs.some(isNeeded) ? pairs.filter(isNeeded) : pairs;
  const rest = pairs.filter((pair) => !needed.includes(pair));
  const draw = (some) =>
    table(
      ["Channel", "Column", "Unit", "Readings", ""],
      some.flatMap(([channel, slot]) => channelRows(own, channel, slot, columns)),
      { class: "channels" },
    );
  const words = JSON.stringify(channels.value ?? {}).match(/"(?:[^"\\]|\\.)*"/g)?.map((word) => JSON.parse(word)) ?? [];
  const spare = columns.filter(({ name, kind }) => kind === "number" && !words.some((word) => sameColumn(name, word))).map(({ name }) => name);
  const guesses = pairs.filter(([, slot]) => slot.guessed).map(([, slot]) => ({ key: slot.key, confirms: true }));
  return h(
    "div",
    { id: idOf(channels.key) },
    remarks(channels, false),
    draw(needed),
    spare.length > 0 && h("small", {}, `Columns not used: ${spare.join(", ")}`),
    guesses.length > 1 && button(`Confirm all ${guesses.length} channels`, () => channels.dossier.edit(...guesses), { class: "guess" }),
    rest.length > 0 && fold(`more:${idOf(channels.key)}`, `Other channels (${rest.length})`, draw(rest), false, { class: "more" }),
  );
}

const detailed = new Set();

function channelRows(own, channel, slot, columns) {
  const id = idOf(slot.key);
  const written = isSection(slot.value) ? slot.value : { column: slot.value };
  const column = columns.find(({ name }) => sameColumn(name, written.column));
  const plain = Object.keys(written).every((key) => ["column", "unit"].includes(key) || !isGiven(written[key]));
  const setColumn = (name) => (name && !plain ? slot.below("column", "column").set(name) : slot.set(name));
  const list = ["", ...columns.filter(({ kind }) => kind !== "time").map(({ name }) => name)];
  const picker = plain || written.column
    ? select({ id: `input:${id}`, "aria-label": `Column of ${channel.label}` }, list, column?.name ?? written.column, setColumn)
    : h("span", { class: "quiet" }, "See its options");
  const unit = slot.below("unit", "column");
  const placeholder = column?.unit || (channel.unit && `${channel.unit}?`);
  const unitBox = textInput({ id: `unit:${id}`, placeholder, "aria-label": `Unit of ${channel.label}` }, unit.value, (value) => unit.set(value));
  const open = detailed.has(id) || !plain;
  const toggle = () => {
    detailed[open ? "delete" : "add"](id);
    slot.dossier.changed();
  };
  const cells = [
    [channel.label, slot.lacking && h("em", {}, "needed")],
    [picker, remarks(slot)],
    isGiven(slot.value) && unitBox,
    column && [sparkline(column), h("small", {}, column.range)],
    plain && button("Options", toggle, { id: `options:${id}`, class: "link", "aria-expanded": String(open) }),
  ];
  const rows = [h("tr", { id }, cells.map((cell) => h("td", {}, cell)))];
  if (!open) return rows;
  const others = own.channel.fields.filter(({ name }) => !["column", "unit"].includes(name));
  const shown = others.filter(({ name }) => plain || isGiven(written[name]));
  const fields = shown.map((inner) => field(inner, slot.below(inner.name, "column")));
  return [...rows, h("tr", {}, h("td", { colspan: 5 }, h("div", { class: "fields" }, fields)))];
}

/** A manifest may name a column without the unit in its heading. */
function sameColumn(heading, name) {
  return typeof name === "string" && (heading === name || heading.replace(/\s*[[(].*$/, "") === name);
}
