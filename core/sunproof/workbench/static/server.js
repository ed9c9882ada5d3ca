// Talking to the server, and telling the user how that is going.

import { button, fill, h } from "./dom.js";

export class Refusal extends Error {
  constructor(problems, status) {
    super(problems.map((problem) => problem.message).join("\n"));
    Object.assign(this, { problems, status });
  }
}

export function address(route, parameters = {}) {
  return `api/${route}?${new URLSearchParams(parameters)}`;
}

async function respond(url, options) {
  let response;
  try {
    response = await fetch(url, options);
  } catch {
    throw new Refusal([{ message: "The workbench has stopped.", cure: "Run 'sunproof serve' again." }], 0);
  }
  if (response.ok) return response;
  const body = await response.json().catch(() => ({ problems: [{ message: response.statusText }] }));
  throw new Refusal(body.problems, response.status);
}

export async function get(route, parameters) {
  return (await respond(address(route, parameters))).json();
}

export function post(route, body, parameters) {
  const options = { method: "POST", body: JSON.stringify(body ?? {}) };
  return working(async () => (await respond(address(route, parameters), options)).json());
}

/** Have the browser save what the server makes. A refusal stays on this page. */
export function download(route, parameters) {
  return working(async () => {
    const response = await respond(address(route, parameters));
    const name = decodeURIComponent(response.headers.get("Content-Disposition").split("''")[1]);
    const link = h("a", { href: URL.createObjectURL(await response.blob()), download: name });
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60000);
  });
}

/** Send files to a dossier's folder, one after another. Each is a name and a File. */
export async function upload(path, files) {
  const total = files.reduce((sum, [, file]) => sum + file.size, 0) || 1;
  let sent = 0;
  try {
    for (const [name, file] of files) {
      showProgress({ step: `Adding ${name}`, done: sent / total });
      await respond(address("file", { path, name }), { method: "PUT", body: file });
      sent += file.size;
    }
  } finally {
    showProgress(null);
  }
}

let busy = 0;

/** Do some work, and show the server's progress if it takes more than a moment. */
async function working(work) {
  document.body.dataset.busy = ++busy;
  let over = false;
  const timer = setInterval(async () => {
    const progress = await get("progress").catch(() => ({}));
    if (!over) showProgress({ step: progress.step ?? "Working", done: progress.done });
  }, 400);
  try {
    return await work();
  } finally {
    over = true;
    clearInterval(timer);
    document.body.dataset.busy = --busy;
    if (!busy) showProgress(null);
  }
}

function showProgress(progress) {
  const box = document.getElementById("progress");
  box.hidden = !progress;
  if (!progress) return;
  const bar = box.querySelector("progress");
  if (progress.done == null) bar.removeAttribute("value");
  else bar.value = progress.done;
  box.querySelector("span").textContent = progress.step;
}

export function problemText(problem) {
  return [problem.place && `${problem.place}: `, problem.message, problem.cure && `. ${problem.cure}`]
    .filter(Boolean)
    .join("")
    .replace(/\.\. /, ". ");
}

/** Show a message above the page, with buttons that each answer it. */
export function notify(words, answers = {}) {
  const box = document.getElementById("notice");
  const choices = Object.entries({ ...answers, Close: () => {} }).map(([label, act]) =>
    button(label, () => (fill(box), act())),
  );
  fill(box, words && h("div", {}, h("p", {}, words), choices));
}

addEventListener("unhandledrejection", ({ reason }) => {
  notify(reason instanceof Refusal ? reason.problems.map(problemText).join(" ") : String(reason));
});
