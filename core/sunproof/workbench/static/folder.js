// The first page: the folder's dossiers in a table that fills as they are judged.

import { badge, button, fill, h, select } from "./dom.js";
import { dropZone } from "./dropping.js";
import { get, post, upload } from "./server.js";

const COLUMNS = {
  path: "Dossier",
  title: "Title",
  maker: "Maker",
  rulesets: "Rulesets",
  verdict: "Verdict",
  obstacles: "Open findings",
};
const order = { by: "path", sign: 1 };

function go(path) {
  location.hash = new URLSearchParams({ dossier: path });
}

/** Show the folder, and return the function that leaves it. */
export function showFolder() {
  const list = h("section", { class: "card", "aria-label": "Dossiers" });
  const start = h("section", { class: "start" });
  fill(document.getElementById("page"), h("div", { class: "folder" }, start, list));
  let timer = null;
  let shown = null;

  async function refresh() {
    const folder = await get("folder");
    if (!list.isConnected) return;
    if (shown === null) {
      document.title = `${folder.name} · Sunproof`;
      document.getElementById("heading").textContent = folder.name;
      fill(start, starters(folder.specimens));
    }
    if (JSON.stringify(folder.rows) !== shown) drawTable(list, folder.rows);
    shown = JSON.stringify(folder.rows);
    timer = setTimeout(refresh, folder.rows.some((row) => row.waiting) ? 500 : 3000);
  }
  refresh();
  return () => clearTimeout(timer);
}

function starters(specimens) {
  const zone = dropZone("Drop logs, a folder or a zip here to start a dossier", async (files, name) => {
    const path = await post("new", null, { name });
    await upload(path, files);
    go(path);
  });
  const usual = specimens.includes("flat-plate-faulty") ? "flat-plate-faulty" : specimens[0];
  const choice = select({ id: "specimen" }, specimens, usual, () => {});
  const copy = button("Open a copy", async () => go(await post("new", null, { specimen: choice.value })));
  const label = h("label", { for: "specimen" }, h("strong", {}, "Or try a specimen"));
  return [zone, h("div", { class: "card specimen" }, label, h("div", { class: "row" }, choice, copy))];
}

function drawTable(list, rows) {
  if (!rows.length) {
    fill(list, h("p", { class: "quiet" }, "This folder holds no dossier yet."));
    return;
  }
  const headings = Object.entries(COLUMNS).map(([name, words]) => {
    const sorted = order.by === name && (order.sign > 0 ? "ascending" : "descending");
    const sort = () => {
      Object.assign(order, { by: name, sign: order.by === name ? -order.sign : 1 });
      drawTable(list, rows);
    };
    return h("th", { scope: "col", "aria-sort": sorted }, button(words, sort, { id: `sort:${name}` }));
  });
  const cell = (row) => String(row[order.by] ?? "");
  const sorted = rows.toSorted((a, b) => order.sign * cell(a).localeCompare(cell(b), "en", { numeric: true }));
  const judged = rows.filter((row) => !row.waiting).length;
  fill(
    list,
    h("h2", {}, "Dossiers ", judged < rows.length && h("small", {}, `${judged} of ${rows.length} judged`)),
    h("table", { class: "sortable" }, h("thead", {}, h("tr", {}, headings)), h("tbody", {}, sorted.map(line))),
  );
}

function line(row) {
  const href = `#${new URLSearchParams({ dossier: row.path })}`;
  const link = h("a", { href, id: `open:${row.path}` }, row.path === "." ? "This folder" : row.path);
  const verdict = row.waiting ? h("span", { class: "quiet" }, "waiting") : badge(row.verdict);
  const cells = [link, row.title, row.maker, row.rulesets, [verdict, h("small", {}, row.remarks)], row.obstacles];
  return h("tr", {}, cells.map((cell) => h("td", {}, cell)));
}
