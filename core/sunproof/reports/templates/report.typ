#let report = json(bytes(sys.inputs.report))
#let tone(word) = {
  if word in ("compliant", "pass") { rgb("17663a") }
  else if word in ("non-compliant", "fail", "error") { rgb("a82018") }
  else if word == "not-applicable" { luma(90) }
  else { rgb("7a5200") }
}
#let quiet(body) = text(7.5pt, luma(80), body)
#let pairs(rows, weight: "regular") = if rows.len() > 0 {
  let wide = rows.any(row => row.at(0).len() > 10)
  grid(columns: (if wide { 38% } else { 4.5em }, 1fr), column-gutter: 1em, row-gutter: .6em,
    ..rows.map(row => (text(luma(80), row.at(0)), text(weight: weight, row.at(1)))).flatten())
}
#let figures(plots) = for plot in plots {
  block(breakable: false)[
    #strong(plot.title) #if plot.caption != "" [\ #quiet(plot.caption)]
    #image(bytes(plot.svg), format: "svg", width: 88%, alt: plot.alt)
  ]
}
#let reference(f) = (f.rule, f.clause, f.test, if f.level == "should" { "advice" } else { "" }).filter(part => part != "").join(" · ")
#let badge(f) = text(tone(f.outcome), weight: "bold", f.label)

#set document(title: report.title, date: none)
#set text(font: "DejaVu Sans", size: 8.5pt, lang: "en")
#set page(paper: "a4", margin: (x: 18mm, y: 20mm), footer: context quiet[
  #report.disclaimer #h(1fr) #counter(page).display("1 of 1", both: true)
])
#set table(stroke: (_, y) => (bottom: if y == 0 { .6pt } else { .3pt + luma(210) }), inset: (x: 4pt, y: 3.5pt))
#show table: set text(7.3pt)
#show heading: set block(above: 1.6em, below: .9em)

#block(width: 100%, inset: 12pt, fill: tone(report.tone).lighten(92%), stroke: (left: 5pt + tone(report.tone)))[
  #text(18pt, tone(report.tone), weight: "bold", report.verdict) \
  #v(2pt) #text(12pt, weight: "bold", report.title) \
  #quiet(report.byline)

  #for j in report.judgements [#strong(j.id): #lower(j.verdict)\; #j.tally \ ]
]
#list(..report.notes)

#for j in report.judgements {
  let blocked = j.obstacles.len() + j.lacking.len() > 0
  if blocked or j.advice.len() > 0 { heading((if blocked { "In the way: " } else { "Advice: " }) + j.id) }
  for f in j.obstacles + j.advice {
    block(inset: (left: 8pt, y: 2pt), stroke: (left: 2pt + tone(f.outcome)))[
      #block(sticky: true)[#badge(f) #f.title #quiet(reference(f)) \ #strong(f.statement)]
      #pairs(f.evidence)
      #figures(f.plots)
    ]
  }
  if j.lacking.len() > 0 {
    heading(level: 2, "To add to the dossier")
    list(..j.lacking)
  }
}

= Findings
#for j in report.judgements {
  heading(level: 2, j.title)
  table(columns: (7.5em, 1fr, 1fr), table.header([*Outcome*], [*Rule*], [*Found*]),
    ..j.findings.map(f => (
      badge(f),
      [#f.title \ #text(6.5pt, luma(80), reference(f))],
      (f.statement, ..f.evidence.filter(row => row.at(0) in ("Lacking", "Waiver")).map(row => row.join(": "))).filter(part => part != "").map(text).join(linebreak()),
    )).flatten())
  quiet(list(..j.trust))
}

= What was tested
#for section in report.description {
  heading(level: 2, section.title)
  pairs(section.rows)
}

#for j in report.judgements.filter(j => j.tests.len() > 0) {
  heading(j.report_title + ": " + j.id)
  for test in j.tests {
    heading(level: 2, test.title)
    pairs(test.results, weight: "bold")
    figures(test.plots)
    for part in test.tables {
      block(sticky: true, strong(part.title))
      table(columns: (auto,) + (1fr,) * (part.header.len() - 1), table.header(..part.header.map(cell => text(6.5pt, hyphenate: true, cell))), ..part.rows.flatten())
    }
    quiet(pairs(test.conditions))
    quiet(list(..test.notes))
  }
}

= Provenance
#report.decision
#pairs(report.provenance)
== SHA-256
#text(7pt, pairs(report.digests))
