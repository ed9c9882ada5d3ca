// The form: what was tested, by which standard, and where the data are.

import { button, fold, h, reveal, select, table } from "./dom.js";
import { control, field, idOf, isGiven, remarks, sectionFields, Slot } from "./fields.js";
import { problemText } from "./server.js";
import { sourceField } from "./sources.js";

export function detailsTab(dossier) {
  const { form, content, undrafted } = dossier.checked;
  if (undrafted) return card("start", "Which standard?", [undrafted.map((p) => h("p", {}, problemText({ message: p.message }))), redraft(dossier)]);
  if (!form) return h("p", { class: "card" }, "The manifest is not valid YAML. Put it right under Text.");
  const root = new Slot(dossier, [], content);
  const [device, ...others] = form.sections;
  const section = (own) => {
    const slot = root.below(own.name);
    const body = own.name === "attestations" ? attestations(own, slot) : sectionFields(own, slot, anyField);
    return card(idOf(slot.key), own.label, body);
  };
  const site = others.filter(({ name }) => name === "site");
  const cards = [
    card("dossier", "Dossier", [
      standards(dossier, root.below("rulesets"), content.device?.class),
      sectionFields({ fields: form.about }, root),
    ]),
    [device, ...site].map(section),
    form.tests.map((own) => testCard(own, root.below("tests").below(own.name))),
    addTest(form, root.below("tests")),
    others.filter((own) => !site.includes(own)).map(section),
  ];
  if (dossier.disk.editable) return cards;
  return [h("p", { class: "quiet" }, "This dossier is a zip, so it cannot be changed."), h("fieldset", { disabled: true, class: "bare" }, cards)];
}

/** Go to the field of a key, or else to the nearest section above it. */
export function goToKey(key) {
  for (let size = key.length; size > 0; size--) {
    const element = document.getElementById(idOf(key.slice(0, size)));
    if (element) return reveal(element);
  }
}

function card(id, title, body) {
  return fold(`card:${id}`, title, body, true, { class: "card", id });
}

function anyField(own, slot) {
  return own.kind === "source" ? sourceField(own, slot) : field(own, slot);
}

function named(standards) {
  return standards.map(({ name, title }) => [name, `${title} (${name})`]);
}

function redraft(dossier) {
  const list = [["", "Start again for another standard or device…"], ...named(dossier.disk.standards)];
  if (!dossier.texts.manifest) list[0][1] = "Choose a standard…";
  return select({ id: "redraft", "aria-label": list[0][1] }, list, null, (name) => name && dossier.redraft(name));
}

function standards(dossier, slot, device) {
  const suitable = named(dossier.disk.standards.filter(({ devices }) => devices.includes(device)));
  const chosen = [slot.value].flat().filter(isGiven);
  const lists = [...chosen, null].map((name, index) => {
    const change = (value) => slot.set(chosen.toSpliced(index, 1, value).filter(Boolean));
    const blank = ["", name ? "Remove" : "Add a standard…"];
    return select({ id: `ruleset:${index}`, "aria-label": `Standard ${index + 1}` }, [blank, ...suitable], name, change);
  });
  return h(
    "fieldset",
    { id: idOf(slot.key), class: "standards" },
    h("legend", {}, "Judge it by"),
    lists,
    !dossier.disk.manifest.version && redraft(dossier),
    remarks(slot),
  );
}

function testCard(own, slot) {
  const remove = button("Remove this test", () => slot.set(null), { class: "link remove" });
  const body = [remarks(slot.below("method")), sectionFields(own, slot, anyField), remove];
  return card(idOf(slot.key), [own.label, h("small", {}, own.name)], h("div", { id: idOf([...slot.key, "method"]) }, body));
}

function addTest(form, tests) {
  const add = (method) => {
    let name = method;
    for (let number = 2; isGiven(tests.value?.[name]); number++) name = `${method}-${number}`;
    return tests.below(name).set({ method });
  };
  const list = [["", "Add a test…"], ...form.methods.map(({ name, title }) => [name, title])];
  return h("div", { class: "card", id: idOf(tests.key) }, select({ id: "add-test", "aria-label": "Add a test" }, list, null, (m) => m && add(m)), remarks(tests, false));
}

function attestations(own, slot) {
  const rows = own.fields.map((rule) => {
    const entry = slot.below(rule.name);
    const box = (name, more) => {
      const below = entry.below(name, "holds");
      const attributes = { id: `input:${idOf(below.key)}`, "aria-label": `${rule.label}: ${name}` };
      return control({ ...rule.fields.find((inner) => inner.name === name), ...more }, below, attributes);
    };
    const cells = [
      [rule.label, entry.lacking && h("em", {}, "needed"), remarks(entry)],
      box("holds", { choices: [["true", "holds"], ["false", "does not hold"]] }),
      box("evidence", { example: "A file in the dossier, or a sentence" }),
    ];
    return h("tr", { id: idOf(entry.key) }, cells.map((cell) => h("td", {}, cell)));
  });
  return [h("small", {}, "The laboratory's word on what cannot be measured."), table(["Requirement", "Statement", "Evidence"], rows)];
}
