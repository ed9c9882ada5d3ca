// Each test's results, plots and tables, and all the findings.

import { fill, fold, h, table } from "./dom.js";
import { figure } from "./plotting.js";
import { findingEntry } from "./verdict.js";

export function resultsTab(dossier, go) {
  const { summary } = dossier.checked;
  if (!summary) return h("p", { class: "card quiet" }, "Results are shown once the dossier can be judged.");
  const passes = summary.findings.filter((finding) => finding.standing === "pass");
  const list = h("ul", { class: "passes" }, passes.map((finding) => findingEntry(finding, go, "passes")));
  return [
    summary.tests.map((test, index) => testCard(dossier, test, index < 2)),
    fold("passes", `Passed (${passes.length})`, list, false, { class: "card" }),
  ];
}

function testCard(dossier, test, open) {
  const id = `results:${test.ruleset}:${test.name}`;
  const charts = h("div", { class: "pair" });
  const headlines = test.results.filter((result) => result.headline).slice(0, 8);
  const tiles = headlines.map(({ title, text, doubted }) =>
    h("div", { class: doubted && "doubt" }, h("dt", {}, title), h("dd", {}, text, doubted && h("small", {}, "in doubt"))),
  );
  const rows = test.results.map(({ title, text, grounds }) => [title, text, grounds]);
  const body = [
    h("dl", { class: "tiles" }, tiles),
    charts,
    rows.length > 0 && fold(`${id}:all`, "All results", table(["Result", "Value", "Grounds"], rows), !tiles.length, { class: "more" }),
    test.tables.map((own) => fold(`${id}:${own.title}`, own.title, itemTable(own), false, { class: "more" })),
    test.remarks.map((words) => h("p", { class: "quiet" }, words)),
  ];
  const card = fold(id, [test.title, h("small", {}, `${test.name} · ${test.ruleset}`)], body, open, { class: "card" });
  card.addEventListener("toggle", async () => {
    if (!card.open || !card.isConnected || charts.hasChildNodes()) return;
    fill(charts, (await dossier.ask("charts", { test: test.name })).map(figure));
  });
  return card;
}

function itemTable({ labels, columns, size }) {
  const headings = ["", ...columns.map(({ title, unit }) => (unit ? `${title} [${unit}]` : title))];
  const rows = labels.map((label, row) => [label, ...columns.map(({ texts }) => texts[row])]);
  const more = size > labels.length && h("p", { class: "quiet" }, `The first ${labels.length} of ${size}. The CSV has them all.`);
  return [table(headings, rows, { class: "numbers" }), more];
}
