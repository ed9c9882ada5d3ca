// The verdict, what stands in its way, and what to add.

import { button, fold, h } from "./dom.js";
import { problemText } from "./server.js";

export const IN_THE_WAY = ["error", "doubt", "fail", "borderline", "missing"];

export function verdictPanel(dossier, go) {
  const { summary, problems, undrafted, guessed } = dossier.checked;
  if (undrafted) return head("NOT STARTED", "Add the data files, or choose a standard.");
  const guesses = guessed?.length > 0 && h(
    "p",
    { class: "guesses" },
    button(`${guessed.length} to confirm`, () => go.key(guessed[0]), { id: "guesses", class: "link" }),
    ": guessed from the files.",
  );
  if (!summary) {
    const entries = (problems ?? []).map((problem, index) => {
      const words = problemText({ ...problem, place: problem.key ? "" : problem.place });
      const link = problem.key && button(words, () => go.key(problem.key), { id: `problem:${index}`, class: "link" });
      return h("li", { class: "finding fail" }, link || words);
    });
    return [head("NOT JUDGED", "These must be put right first."), guesses, h("ul", {}, entries)];
  }
  const standing = (...names) => summary.findings.filter((f) => names.includes(f.standing) && !f.to_add);
  const list = (findings) => h("ul", {}, findings.map((finding) => findingEntry(finding, go, "aside")));
  const group = (title, findings, open) =>
    findings.length > 0 && fold(`aside:${title}`, `${title} (${findings.length})`, list(findings), open);
  const toAdd = summary.to_add.map((entry, index) => {
    const key = entry.place && [...entry.place.split("."), entry.entries[0]];
    const link = key && button(entry.text, () => go.key(key), { id: `add:${index}`, class: "link" });
    return h("li", { class: "finding missing" }, link || entry.text);
  });
  return [
    head(summary.verdict, summary.meaning, summary.qualifications),
    summary.rulesets.map(({ title, tally }) => h("p", { class: "ruleset" }, title, h("small", {}, tally))),
    guesses,
    summary.warnings.map((words) => h("p", { class: "guesses" }, words)),
    group("In the way", standing(...IN_THE_WAY), true),
    toAdd.length > 0 && fold("aside:add", `To add (${toAdd.length})`, h("ul", {}, toAdd), true),
    group("Waived", standing("waived"), true),
    group("Advice", standing("advisory"), false),
  ];
}

function head(verdict, meaning, qualifications = []) {
  return h(
    "div",
    { class: `verdict ${verdict.toLowerCase().replace(" ", "-")}`, role: "status" },
    h("strong", { id: "verdict" }, verdict),
    h("p", {}, meaning),
    qualifications.map(({ remark, explanation }) => h("p", {}, h("b", {}, `${remark}: `), explanation)),
  );
}

/** Return a finding. With `go`, its title leads to its place in the log or in the form. */
export function findingEntry(finding, go, where, ...more) {
  const leads = go && (finding.in_data || finding.key);
  const id = `${where}:${finding.number}`;
  const title = leads ? button(finding.title, () => go.finding(finding), { id, class: "link" }) : finding.title;
  const about = [finding.word, finding.clause, finding.test].filter(Boolean).join(" · ");
  return h(
    "li",
    { class: `finding ${finding.standing}`, "data-rule": finding.rule },
    h("b", {}, h("span", { class: "mark", "aria-hidden": "true" }, finding.mark), title),
    h("small", {}, about),
    finding.lines.map((line) => h("p", {}, line)),
    finding.place && h("small", {}, finding.place),
    finding.remedy && h("p", { class: "remedy" }, finding.remedy),
    more,
  );
}
