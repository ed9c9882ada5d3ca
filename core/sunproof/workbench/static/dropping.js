// A place to drop files, folders or a zip, which also works with the keyboard.

import { h } from "./dom.js";

/** `received` gets pairs of a name and a File, and the name of what was dropped. */
export function dropZone(words, received) {
  const picker = h("input", { type: "file", multiple: true, id: "add-files", class: "unseen" });
  picker.addEventListener("change", () => {
    const files = [...picker.files].map((file) => [file.name, file]);
    if (files.length) received(files, files[0][0].replace(/\.[^.]*$/, ""));
    picker.value = "";
  });
  const zone = h("label", { class: "drop" }, picker, h("strong", {}, words), "or click to choose them");
  zone.addEventListener("dragenter", () => zone.classList.add("over"));
  zone.addEventListener("dragleave", () => zone.classList.remove("over"));
  zone.addEventListener("drop", async (event) => {
    zone.classList.remove("over");
    const entries = [...event.dataTransfer.items].map((item) => item.webkitGetAsEntry()).filter(Boolean);
    if (!entries.length) return;
    const oneFolder = entries.length === 1 && entries[0].isDirectory;
    const tops = oneFolder ? await childrenOf(entries[0]) : entries;
    const files = (await Promise.all(tops.map((entry) => filesIn(entry, "")))).flat();
    received(files, oneFolder ? entries[0].name : entries[0].name.replace(/\.[^.]*$/, ""));
  });
  return zone;
}

async function childrenOf(folder) {
  const reader = folder.createReader();
  const children = [];
  for (;;) {
    const batch = await new Promise((resolve, reject) => reader.readEntries(resolve, reject));
    if (!batch.length) return children.filter((entry) => !entry.name.startsWith("."));
    children.push(...batch);
  }
}

async function filesIn(entry, prefix) {
  const name = prefix + entry.name;
  if (entry.isFile) return [[name, await new Promise((resolve, reject) => entry.file(resolve, reject))]];
  const children = await childrenOf(entry);
  return (await Promise.all(children.map((child) => filesIn(child, `${name}/`)))).flat();
}
