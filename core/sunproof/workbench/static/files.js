// Each file as it was read.

import { fold, h, sparkline, table } from "./dom.js";
import { dropZone } from "./dropping.js";

export function filesTab(dossier) {
  const tables = dossier.files.filter((file) => file.columns || file.fault);
  const others = dossier.files.filter((file) => !tables.includes(file)).map((file) => file.name);
  return [
    dossier.disk.editable && dropZone("Drop more files here", (files) => dossier.add(files)),
    tables.map((file, index) => fileCard(file, index < 3)),
    others.length > 0 && h("p", { class: "quiet" }, `Also in the dossier: ${others.join(", ")}`),
  ];
}

function fileCard(file, open) {
  const id = `file:${file.name}`;
  if (file.fault) return fold(id, file.name, h("p", { class: "problem" }, file.fault), true, { class: "card" });
  const facts = [`${file.rows.toLocaleString("en")} rows`, file.span, file.form].filter(Boolean).join(" · ");
  const rows = file.columns.map((column) => [
    [column.name, column.fault && h("p", { class: "problem" }, column.fault)],
    column.unit,
    column.range ?? column.kind,
    column.gaps || "",
    column.y && sparkline(column),
  ]);
  const body = [
    file.notes.map((note) => h("p", { class: "quiet" }, note)),
    table(["Column", "Unit", "Holds", "Gaps", "First row to last"], rows, { class: "columns" }),
  ];
  return fold(id, [file.name, h("small", {}, facts)], body, open, { class: "card" });
}
