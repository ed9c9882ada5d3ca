// The address decides what is shown: the folder, or one dossier in it.

import { fill, h } from "./dom.js";
import { Dossier } from "./dossier.js";
import { showFolder } from "./folder.js";
import { showDossier } from "./layout.js";
import { notify } from "./server.js";

let open = null;
let leave = () => {};

async function route() {
  const path = new URLSearchParams(location.hash.slice(1)).get("dossier");
  if (path !== null && path === open?.path) return;
  if (open?.unsaved() && !confirm("Leave this dossier without saving your changes?")) {
    location.hash = new URLSearchParams({ dossier: open.path });
    return;
  }
  leave();
  notify(null);
  fill(document.getElementById("actions"));
  open = path === null ? null : new Dossier(path);
  leave = open ? showDossier(open) : showFolder();
}

addEventListener("hashchange", route);
addEventListener("beforeunload", (event) => open?.unsaved() && event.preventDefault());
// A file that misses its target must not replace the page.
for (const name of ["dragover", "drop"]) addEventListener(name, (event) => event.preventDefault());
const offsets = Array.from({ length: 27 }, (_, index) => index - 12).map(
  (hours) => `UTC${hours < 0 ? "-" : "+"}${String(Math.abs(hours)).padStart(2, "0")}:00`,
);
const zones = [...offsets, "solar", ...Intl.supportedValuesOf("timeZone")];
fill(document.getElementById("timezones"), zones.map((value) => h("option", { value })));
route();
