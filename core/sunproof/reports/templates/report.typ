#import "shared.typ": *
#let report = content
#let front = report.front

#let tone(word) = {
  if word in ("compliant", "pass") { rgb("17663a") }
  else if word in ("non-compliant", "fail", "error") { rgb("a82018") }
  else if word in ("incomplete", "doubt", "missing", "borderline", "waived") { rgb("7a5200") }
  else if word == "advisory" { rgb("1d5a8a") }
  else { grey }
}
#let badge(entry) = text(tone(entry.standing), weight: "bold", entry.label)
#let joined(..parts) = parts.pos().filter(part => part != "").join(" · ", default: "")
#let drawn(chart, width) = image(bytes(chart.svg), format: "svg", width: width, alt: chart.alt)
#let chart-block(chart, width: 86%) = block(breakable: false)[
  #strong(chart.title) #if chart.caption != "" [\ #quiet(chart.caption)]
  #drawn(chart, width)
]
#let text-table(part) = {
  block(sticky: true, strong(part.title))
  let worded(column) = part.rows.any(row => row.at(column).len() > 28)
  let columns = range(1, part.header.len()).map(column => if worded(column) { 3fr } else { 1fr })
  table(columns: (if worded(0) { 2.5fr } else { auto },) + columns,
    table.header(..part.header.map(cell => text(6.5pt, grey, hyphenate: true, cell))),
    ..part.rows.flatten())
}
#let results-table(rows, columns: (1fr, 1fr, 11em), errors: true) = if rows.len() > 0 {
  table(columns: columns, stroke: (bottom: .3pt + luma(210)), ..rows.map(row => (
    row.title,
    {
      text(weight: "bold", if row.doubted { tone("doubt") } else { black }, row.text)
      if errors and row.standard_error != "" { text(grey)[ (standard error #row.standard_error)] }
    },
    text(6.5pt, if row.doubted { tone("doubt") } else { grey },
      joined(row.grounds, if row.doubted { "in\u{a0}doubt" } else { "" })),
  )).flatten())
}
#let bullets(part) = {
  heading(level: 2, part.title)
  list(..part.lines)
}

// A finding in full, for those that need attention.
#let in-full(f) = block(inset: (left: 8pt, y: 2pt), stroke: (left: 2pt + tone(f.standing)),
  breakable: f.chart != none or f.statement.len() > 600)[
  #block(sticky: true)[
    #badge(f) #h(.4em) #strong(f.title) #h(.4em) #quiet(joined(f.clause, f.tests, f.rule))
    #if f.statement != "" [\ #f.statement]
  ]
  #text(7.5pt, pairs(f.details, first: 5em))
  #for remark in f.remarks { par(emph(remark)) }
  #if f.chart != none { drawn(f.chart, 62%) }
]
#let attention(title, groups) = if groups.len() > 0 {
  heading(title)
  for group in groups {
    heading(level: 2, group.ruleset)
    group.findings.map(in-full).join()
    if group.lacking.len() > 0 {
      block(sticky: true)[#text(tone("missing"), weight: "bold")[? undecided] #h(.4em) *To add to the dossier*]
      list(..group.lacking)
    }
  }
}

// A finding as one row of a table.
#let compared(f) = {
  let cells = f.comparisons.map(part => {
    if part.required == "" { (grid.cell(colspan: 2, part.found),) } else { (part.found, part.required) }
  }).flatten()
  if f.share != "" { cells.push(grid.cell(colspan: 2, text(6.3pt, grey, f.share))) }
  grid(columns: (1.15fr, 1fr), column-gutter: 6pt, row-gutter: .55em, ..cells)
}
#let as-row(f) = (
  badge(f),
  f.clause,
  {
    f.title
    let small = joined(f.tests, f.marks)
    if small != "" { linebreak(); text(6.3pt, grey, small) }
    for remark in f.remarks { linebreak(); emph(remark) }
  },
  compared(f),
  f.margin,
  text(6.3pt, grey, f.grounds),
)
#let findings-table(ruleset, keep) = {
  let subjects = ruleset.subjects
    .map(subject => (title: subject.title, findings: subject.findings.filter(keep)))
    .filter(subject => subject.findings.len() > 0)
  if subjects.len() == 0 { return }
  let head(words) = text(6.5pt, grey, words)
  table(columns: (22mm, 15mm, 1fr, 1.35fr, 18mm, 13mm), inset: (x: 3pt, y: 3.5pt),
    table.header(head[Outcome], head[Clause], head[Requirement],
      grid(columns: (1.15fr, 1fr), column-gutter: 6pt, head[Found], head[Limit]), head[Margin], head[Evidence]),
    ..subjects.map(subject => (
      table.header(level: 2, table.cell(colspan: 6, fill: luma(240), strong(subject.title))),
      subject.findings.map(as-row),
    )).flatten())
}
#let applies(f) = f.standing != "not-applicable"

#pdf.attach("report.json", bytes(sys.inputs.record), relationship: "data",
  mime-type: "application/json", description: "The record that 'sunproof verify' checks")
#set document(title: report.title, date: none)
#set text(font: "DejaVu Sans", size: 8.5pt, lang: "en")
#set page(paper: "a4", margin: (x: 17mm, top: 20mm, bottom: 18mm),
  header: quiet[#shortened(report.title, 48) #h(1fr) #shortened(report.running_head, 72)],
  footer: context quiet[#report.disclaimer #h(1fr) Page #counter(page).display("1 of 1", both: true)])
#set table(stroke: (_, y) => (bottom: if y == 0 { .6pt } else { .3pt + luma(210) }), inset: (x: 4pt, y: 3.5pt))
#set table.cell(breakable: false)
#show table: set text(7.2pt)
#show heading: set block(above: 1.5em, below: .9em)
#show heading.where(level: 1): set text(11.5pt)
#show heading.where(level: 2): set text(9pt)

// The first page.
#let small-heading(words) = block(above: 1.3em, below: .7em, sticky: true, text(9.5pt, weight: "bold", words))
#let in-brief(entries, more) = {
  text(7.6pt, grid(columns: (auto, 1fr), column-gutter: 1em, row-gutter: .7em,
    ..entries.map(entry => (badge(entry), [#strong[#entry.title.] #entry.statement])).flatten()))
  if more != "" { quiet(more) }
}
#quiet[CONFORMITY ASSESSMENT REPORT] \
#block(above: .7em, text(13pt, weight: "bold", shortened(report.title, 200)))
#block(width: 100%, inset: 9pt, fill: tone(front.tone).lighten(92%), stroke: (left: 5pt + tone(front.tone)))[
  #text(17pt, tone(front.tone), weight: "bold", front.verdict) \
  #v(-2pt) #front.meaning
  #for (remark, explanation) in front.qualifications [\ #strong[#remark:] #explanation]
]
#text(8pt, grid(columns: (auto, 1.3fr, auto, 1fr), column-gutter: 1em, row-gutter: .6em,
  ..front.particulars.map(row => (text(grey, row.at(0)), shortened(row.at(1), 160))).flatten(),
  ..if front.digest != "" { (text(grey)[Digest], grid.cell(colspan: 3, text(7pt, font: "DejaVu Sans Mono", front.digest))) }))
#font-notice
#for warning in front.warnings { par(text(tone("waived"), warning)) }

#small-heading[Judged against]
#table(columns: (1.3fr, auto, 1fr), stroke: (bottom: .3pt + luma(210)), ..front.rulesets.map(line => (
  line.title, text(tone(line.tone), weight: "bold", line.verdict), line.tally,
)).flatten())
#text(8pt, front.reliance)

#small-heading[What stands in the way]
#if front.obstacles.len() == 0 {
  if front.tone == "compliant" [Nothing.] else [No binding rule applied, so nothing was shown to comply.]
} else {
  in-brief(front.obstacles, front.more_obstacles)
}
#if front.advisories.len() > 0 {
  small-heading[Advice, which does not affect the verdict]
  in-brief(front.advisories, front.more_advisories)
}

#if front.results.len() > 0 or front.chart != none {
  small-heading[Main results]
  let results = results-table(front.results, columns: (1fr, auto, auto), errors: false)
  if front.more_results != "" { results += quiet(front.more_results) }
  if front.chart == none { results } else {
    let chart = [#quiet(front.chart.title) #v(-.6em) #drawn(front.chart, 86mm)]
    if results == none { chart } else { grid(columns: (1fr, 86mm), column-gutter: 4mm, results, chart) }
  }
}
#pagebreak()

#set heading(numbering: (..numbers) => if numbers.pos().len() == 1 { numbering("1", ..numbers) })
#show heading.where(level: 2): it => block(sticky: true, it.body)
#attention("What stands in the way", report.in_the_way)
#attention("Waivers", report.waived)
#if report.amendments.len() > 0 {
  heading[Changes to published rules]
  report.amendments.map(bullets).join()
}
#attention("Advisories", report.advisories)

#let has-results(test) = test.results.len() + test.remarks.len() + test.main_tables.len() > 0
#let test-title(test) = test.title + if test.doubted { " (in doubt)" }
#if report.test_reports.any(part => part.tests.any(has-results)) {
  heading[Results]
  for part in report.test_reports.filter(part => part.tests.any(has-results)) {
    if report.test_reports.len() > 1 { block(sticky: true, above: 1.6em, emph[Under #part.ruleset]) }
    for test in part.tests.filter(has-results) {
      heading(level: 2, test-title(test))
      block(breakable: test.results.len() > 14, results-table(test.results))
      test.main_tables.map(text-table).join()
      text(7.5pt, list(..test.remarks))
    }
  }
}

= Findings
#quiet[Where a rule covers several periods or specimens, the worst is shown. A margin is how far the
  value lies inside (+) or outside (−) its limit. Rules that do not apply, and the checks of the
  evidence, are in the annexes.]
#if report.caution != "" { par(text(tone("doubt"), report.caution)) }
#for ruleset in report.rulesets.filter(ruleset => ruleset.is_standard) {
  heading(level: 2, ruleset.title)
  block(sticky: true, quiet(ruleset.tally))
  findings-table(ruleset, applies)
}

= The assessor's statement
#report.review.map(bullets).join()
#block(breakable: false)[
  I have reviewed the dossier that page 1 identifies, and the findings and annexes of this report.
  Its verdict is #strong(report.verdict).
  #grid(columns: (1.3fr, 1fr, 1.3fr), column-gutter: 6mm,
    signature-line("Assessor", filled: report.assessor), signature-line("Place and date"), signature-line("Signature"))
]

#pagebreak()
#counter(heading).update(0)
#set heading(numbering: (..numbers) => if numbers.pos().len() == 1 [Annex #numbering("A:", ..numbers)])
#if report.description.len() > 0 {
  heading[What was tested]
  for section in report.description {
    heading(level: 2, section.title)
    text(7.5pt, pairs(section.rows, first: 38%))
  }
}

#for part in report.test_reports {
  heading(part.title)
  block(sticky: true, emph[Under #part.ruleset])
  for test in part.tests.filter(test => test.conditions.len() + test.charts.len() + test.tables.len() > 0) {
    heading(level: 2, test-title(test))
    text(7.5pt, pairs(test.conditions, first: 38%))
    test.charts.map(chart-block).join()
    test.tables.map(text-table).join()
  }
}

#if report.rulesets.any(ruleset => not ruleset.is_standard) {
  heading[Checks of the evidence]
  for ruleset in report.rulesets.filter(ruleset => not ruleset.is_standard) {
    heading(level: 2, ruleset.title)
    block(sticky: true, quiet(ruleset.tally))
    findings-table(ruleset, applies)
  }
}

#let idle(ruleset) = ruleset.subjects.map(subject => subject.findings).flatten().filter(f => not applies(f))
#let with-idle-rules = report.rulesets.filter(ruleset => ruleset.is_standard and idle(ruleset).len() > 0)
#if with-idle-rules.len() > 0 {
  heading[Rules that do not apply]
  for ruleset in with-idle-rules {
    heading(level: 2, ruleset.title)
    table(columns: (22mm, 1fr, 1fr), stroke: (bottom: .3pt + luma(210)), ..idle(ruleset).map(f => (
      f.clause,
      [#f.title #text(6.3pt, grey, f.tests) #for remark in f.remarks [\ #emph(remark)]],
      f.statement,
    )).flatten())
  }
}

#if report.about_rules.len() > 0 {
  heading[How far the rules can be trusted]
  text(7.5pt, report.about_rules.map(bullets).join())
}

= Provenance
#text(7.5pt, pairs(report.provenance))

#quiet[This file carries its record as JSON. To check it: sunproof verify REPORT.pdf DOSSIER]
#if report.digests.len() > 0 {
  heading(level: 2)[SHA-256]
  text(6.8pt, pairs(report.digests.map(row => (row.at(0), text(font: "DejaVu Sans Mono", row.at(1)))), first: 40%))
}
