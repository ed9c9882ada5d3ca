// The certifier's part. All of it goes into the certifier's own file, and none into the dossier.

import { button, fill, fold, h, select, table, textInput } from "./dom.js";
import { get } from "./server.js";
import { findingEntry, IN_THE_WAY } from "./verdict.js";

const SIGNATURE = { assessor: "Assessor", organisation: "Organisation", report_number: "Report number" };
const CHANGES = { verdict: "Verdict", broke: "Broke", fixed: "Fixed", file: "File", rules: "Rules", finding: "Finding", result: "Result" };

export function certifyTab(dossier) {
  const { summary, review = {} } = dossier.checked;
  if (!dossier.disk.certifier_file) {
    return h("p", { class: "card" }, "The certifier's file is never kept inside a dossier. To certify this one, serve the folder above it.");
  }
  const set = (key, value) => dossier.edit({ file: "certifier", key, value });
  const append = (name, value) =>
    dossier.editWith(({ review: now }) => ({ file: "certifier", key: [name], value: [...[now[name] ?? []].flat(), value] }));
  const card = (title, ...body) => fold(`certify:${title}`, title, body, true, { class: "card" });
  const signature = Object.entries(SIGNATURE).map(([name, label]) =>
    h("div", { class: "field" }, h("label", { for: name }, label), textInput({ id: name }, review[name], (value) => set([name], value))),
  );
  return [
    card("Assessment", h("div", { class: "fields" }, signature), h("small", {}, `Saved to ${dossier.disk.certifier_file}, and never to the dossier.`)),
    summary && card("Findings in the way", obstacles(dossier, review, append)),
    review.waivers?.length > 0 && card("Waivers", waivers(review.waivers, set)),
    summary && card("Attestations", attestations(summary, review.attestations ?? {}, set)),
    card("Comments", comments([review.comments ?? []].flat(), set, append)),
    summary && card("Compare with an earlier submission", comparison(dossier)),
  ];
}

function obstacles(dossier, review, append) {
  const { findings, digest } = dossier.checked.summary;
  const open = findings.filter((finding) => IN_THE_WAY.includes(finding.standing));
  if (!open.length) return h("p", { class: "quiet" }, "None.");
  const unsaved = dossier.unsaved("manifest");
  const entries = open.map((finding) => {
    const { rule, ruleset, test } = finding;
    const id = `reason:${ruleset}:${rule}:${test}`;
    const words = h("input", { type: "text", id, placeholder: "Reason, or comment", "aria-label": `Reason or comment on ${finding.title}` });
    words.addEventListener("input", () => (words.dataset.typing = "true"));
    const hint = h("p", { class: "problem", role: "alert" });
    const withWords = (act) => () => {
      const text = words.value.trim();
      hint.textContent = text ? "" : "Write the reason first.";
      return text && act(text);
    };
    const waive = withWords((reason) => {
      const granted_by = dossier.checked.review.assessor ?? dossier.checked.review.organisation;
      if (granted_by) return append("waivers", { rule, ruleset, ...(test && { test }), reason, granted_by, digest });
      hint.textContent = "Name the assessor first: a waiver says who granted it.";
    });
    const controls = h(
      "div",
      { class: "row" },
      words,
      button("Comment", withWords((text) => append("comments", { rule, text }))),
      finding.standing !== "error" && button("Waive", waive, { disabled: unsaved }),
    );
    return findingEntry(finding, null, "certify", controls, hint);
  });
  const note = unsaved ? "Save or undo the changes to the dossier before waiving." : "A waiver holds for these very files, and ends if one changes.";
  return [h("small", {}, note), h("ul", {}, entries)];
}

function waivers(granted, set) {
  const rows = granted.map((waiver, index) => {
    const box = (name, placeholder) =>
      textInput({ id: `waiver:${index}:${name}`, placeholder, "aria-label": `Waiver ${index + 1}: ${name}` }, waiver[name], (value) =>
        set(["waivers", index, name], value),
      );
    const withdraw = button("Withdraw", () => set(["waivers", index], null), { class: "link" });
    return [[waiver.rule, h("small", {}, waiver.granted_by)], box("reason"), box("expires", "2027-06-30"), withdraw];
  });
  return table(["Rule", "Reason", "Expires", ""], rows);
}

function attestations(summary, decisions, set) {
  const attested = summary.findings.filter((finding) => finding.attested || finding.rule in decisions);
  const rows = [...new Map(attested.map((finding) => [finding.rule, finding])).values()]
    .toSorted((a, b) => a.title.localeCompare(b.title))
    .map(({ rule, title, lines }) => {
      const entry = typeof decisions[rule] === "string" ? { decision: decisions[rule] } : (decisions[rule] ?? {});
      const change = (now) => set(["attestations", rule], now.decision ? { decision: now.decision, ...(now.reason && { reason: now.reason }) } : null);
      const choices = [["", "Not decided"], ["accepted", "Accept"], ["rejected", "Reject"]];
      return [
        [title, h("small", {}, lines[0])],
        select({ id: `decision:${rule}`, "aria-label": `Decision on ${title}` }, choices, entry.decision, (decision) => change({ ...entry, decision })),
        entry.decision && textInput({ id: `why:${rule}`, "aria-label": `Reason on ${title}` }, entry.reason, (reason) => change({ ...entry, reason })),
      ];
    });
  return rows.length ? table(["The laboratory attests", "Decision", "Reason"], rows) : h("p", { class: "quiet" }, "None.");
}

function comments(written, set, append) {
  const entries = written.map((comment, index) => {
    const remove = button("Remove", () => set(["comments"], written.toSpliced(index, 1)), { class: "link remove" });
    return h("li", { class: "finding" }, comment.rule && h("small", {}, comment.rule), comment.text ?? comment, " ", remove);
  });
  const attributes = { id: "comment", placeholder: "A comment on the whole dossier", "aria-label": "New comment" };
  return [h("ul", {}, entries), textInput(attributes, "", (text) => text && append("comments", text))];
}

function comparison(dossier) {
  const choice = h("div");
  const result = h("div", { id: "changes" });
  const compare = async (other) => {
    if (!other) return fill(result);
    const changes = (await dossier.ask("compare", { other })).filter(({ kind }) => kind in CHANGES);
    const rows = changes.map(({ kind, subject, description, worse }) =>
      h("tr", { class: worse ? "fail" : kind === "fixed" && "pass" }, [CHANGES[kind], subject, description].map((cell) => h("td", {}, cell))),
    );
    fill(result, rows.length ? table(["Change", "Of", "From the earlier one to this"], rows, { class: "changes" }) : h("p", {}, "Nothing differs."));
  };
  get("entries").then((paths) => {
    const others = paths.filter((path) => path !== dossier.path);
    fill(choice, select({ id: "earlier", "aria-label": "Earlier submission" }, [["", "Choose a dossier…"], ...others], null, compare));
  });
  return [choice, result];
}
