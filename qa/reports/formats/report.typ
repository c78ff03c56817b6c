// Sets a formats.document.Document. Every word comes from it, already translated.
#let report = json(bytes(sys.inputs.report))

#let accent = rgb("#0b6580")
#let muted = rgb("#55616e")
#let rule = rgb("#dbe1e8")

#set document(title: report.title + ": " + report.center + ", " + report.month, author: report.center)
#set text(font: "Source Sans Pro", size: 10pt, fill: rgb("#17212b"), lang: report.language)
#set page(paper: "us-letter", margin: (x: 1.9cm, top: 1.9cm, bottom: 2.1cm), footer: context {
  set text(size: 8pt, fill: muted)
  [#report.center · #report.month · #report.version #h(1fr) #counter(page).display("1 / 1", both: true)]
})
#show heading: set text(size: 13pt, weight: "semibold", fill: accent)
#show heading: set block(above: 1.5em, below: 0.7em)
#show title: set text(size: 22pt, weight: "bold")
#show title: set block(above: 0.55em, below: 0.55em)

#let panel(color, body) = block(
  width: 100%, inset: 10pt, fill: color.lighten(91%), stroke: (left: 3pt + color), body,
)

#let cell(each) = {
  each.text
  if each.small != "" {
    linebreak()
    text(size: 7pt, fill: muted, each.small)
  }
}

#let data-table(data) = {
  if data.rows == () { return text(fill: muted, data.if_empty) }
  let count = data.headings.len()
  let is-wide = count > 6
  set text(size: 9pt)
  set par(leading: 0.45em)
  table(
    columns: if is-wide { (1.35fr, auto, auto) + (1fr,) * (count - 3) } else {
      (1fr,) * data.text_columns + (auto,) * (count - data.text_columns)
    },
    align: (x, y) => {
      (if x < data.text_columns { left } else { right }) + (if y == 0 { bottom } else { top })
    },
    inset: (x, y) => (left: if x == 0 { 0pt } else if is-wide { 5pt } else { 14pt }, right: 0pt, y: 4.5pt),
    stroke: (x, y) => (bottom: if y == 0 { 0.8pt + muted } else { 0.5pt + rule }),
    table.header(..data.headings.map(each => text(size: 8pt, weight: "semibold", fill: muted, each))),
    ..data.rows.flatten().map(each => table.cell(breakable: false, cell(each))),
  )
}

#let chart(section, width) = image(
  bytes(section.chart), format: "svg", alt: section.chart_description, width: width,
)

#text(size: 11pt, weight: "semibold", fill: accent, report.title)
#h(1fr) #text(weight: "semibold", report.version)
#title(report.center)
#text(size: 14pt, report.month)

#panel(if report.is_met { rgb("#17663a") } else { rgb("#9a6100") })[
  #text(size: 12pt, weight: "bold", report.outcome) #h(0.6em) #report.verdict
]

#grid(
  columns: (1fr,) * report.key_figures.len(),
  ..report.key_figures.map(each => stack(
    spacing: 6pt,
    text(size: 9pt, fill: muted, each.title),
    text(size: 22pt, weight: "bold", each.text),
  )),
)

#for each in report.statements { panel(accent)[*#each.title* \ #each.text] }
#if report.findings != () { list(..report.findings) }

#let service = report.overview.first()
#block(breakable: false, above: 2em)[
  = #service.table.title
  #if service.chart != "" { chart(service, 68%) }
  #data-table(service.table)
]
#for levels in report.overview.slice(1) { block(breakable: false, above: 2em)[
  = #levels.table.title
  #if levels.chart == "" { data-table(levels.table) } else {
    grid(columns: (1fr, 1fr), gutter: 1cm, align: bottom, data-table(levels.table), chart(levels, 88%))
  }
] }

#for section in report.details [
  #block(breakable: section.table.rows.len() > 6, above: 2em)[
    = #section.table.title
    #if section.table.rows != () and section.table.note != "" {
      block(sticky: true, text(size: 8.5pt, fill: muted, section.table.note))
    }
    #data-table(section.table)
  ]
]

#block(breakable: false, above: 2em)[
  = #report.method_title
  #set text(size: 9pt)
  #list(spacing: 0.8em, ..report.method)
  #if report.commitment != none [#report.commitment.title: \ #raw(report.commitment.text)]
  #panel(accent, text(size: 10pt, weight: "semibold", report.signed_line))
]
