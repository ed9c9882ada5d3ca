#import "shared.typ": *
#let leaflet = content
#let colour = rgb(("compliant": "17663a", "incomplete": "7a5200").at(leaflet.tone, default: "a82018"))

#set document(title: leaflet.title + ": " + leaflet.subject, date: none)
#set text(font: "DejaVu Sans", size: 8.5pt, lang: "en")
#set page(paper: "a4", margin: (x: 16mm, top: 14mm, bottom: 16mm), footer: quiet(leaflet.running_head))
#show heading: it => block(width: 100%, below: .5em, inset: (bottom: 3pt), stroke: (bottom: .7pt),
  text(9pt, it.body))

#let panel(part) = {
  heading(part.title)
  if part.rows.len() > 0 {
    let figures = part.rows.first().len() - 1
    let columns = if figures == 1 { (1fr, auto) } else { (auto,) + (1fr,) * figures }
    table(columns: columns, inset: (x: 0pt, y: 3.6pt), stroke: (_, _) => (bottom: .3pt + luma(210)),
      align: (column, _) => if column == 0 { left } else { right },
      ..part.header.map(cell => text(grey, cell)), ..part.rows.flatten())
  }
  if part.chart != none {
    image(bytes(part.chart.svg), format: "svg", width: 100%, alt: part.chart.alt)
  }
  if part.note != "" { block(above: .7em, text(7pt, grey, part.note)) }
}

#let body = {
  text(10pt, grey, leaflet.title)
  block(above: .9em, below: .9em, text(15pt, weight: "bold", shortened(leaflet.subject, 120)))
  shortened(leaflet.particulars, 400)
  block(width: 100%, inset: 7pt, fill: colour.lighten(92%), stroke: (left: 4pt + colour))[
    #text(10pt, colour, weight: "bold", leaflet.verdict) \ #leaflet.explanation #font-notice
  ]
  for row in leaflet.rows {
    block(above: 1.6em, grid(columns: (1fr,) * row.len(), column-gutter: 7mm, ..row.map(panel)))
  }
  block(above: 1.6em, text(7pt, grey, leaflet.notes.map(note => shortened(note, 600)).join(" ")))
}

#layout(room => {
  let whole = block(width: room.width, breakable: false, align(left, body))
  let factor = calc.min(1, room.height / measure(whole).height)
  place(top + center, scale(factor * 100%, origin: top + center, reflow: true, whole))
})
