// What the report and the letter share. Content arrives as data, and is never read as markup.
#let content = json(bytes(sys.inputs.content))
#let grey = luma(80)
#let quiet(body) = text(7.5pt, grey, body)
#let shortened(words, most) = {
  let letters = words.clusters()
  if letters.len() > most { letters.slice(0, most).join() + "…" } else { words }
}
#let pairs(rows, first: 30%) = if rows.len() > 0 {
  grid(columns: (first, 1fr), column-gutter: 1em, row-gutter: .6em,
    ..rows.map(row => (text(grey, row.at(0)), row.at(1))).flatten())
}
#let font-notice = if sys.inputs.notice != "" { text(rgb("a82018"), sys.inputs.notice) }
#let signature-line(label, filled: "") = {
  block(width: 100%, height: 11mm, stroke: (bottom: .5pt), inset: (bottom: 3pt), below: 4pt,
    align(bottom, filled))
  quiet(label)
}
