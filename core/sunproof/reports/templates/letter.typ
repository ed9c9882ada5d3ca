#import "shared.typ": *
#let letter = content

#set document(title: letter.title, date: none)
#set text(font: "DejaVu Sans", size: 9pt, lang: "en")
#set page(paper: "a4", margin: 22mm, footer: context quiet[
  #letter.running_head #h(1fr) Page #counter(page).display("1 of 1", both: true)
])
#show heading: set text(10pt)
#show heading: set block(above: 1.8em, below: 1em)

#text(16pt, weight: "bold", letter.title)

#pairs(letter.particulars, first: 8em)
#line(length: 100%, stroke: .5pt)
#font-notice
#for paragraph in letter.opening { par(paragraph) }

#for section in letter.sections {
  heading(section.title)
  for point in section.points {
    let lines = if point.heading == "" { () } else { (strong(point.heading),) }
    block(breakable: point.paragraphs.len() > 5, grid(columns: (2.4em, 1fr),
      if point.number == none [–] else { strong[#point.number.] },
      stack(spacing: .8em, ..lines, ..point.paragraphs.map(par))))
  }
}

#block(breakable: false, above: 2em)[
  #letter.closing

  Yours faithfully,
  #block(width: 50%, signature-line(if letter.signatory == "" { "The assessor" } else { letter.signatory }))
]
