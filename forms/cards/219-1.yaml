format: 1
title: ICS 219-1 Header Card
include: [parts/card.yaml, parts/card-fema.yaml]
style: { use: card_style }
front: { use: either_side }
back: { use: either_side }
parts:
  either_side:
    head: { value: name, size: 28, smallest: 9, align: center, valign: center }
    body: { each: "", rows: 1, rules: 0.25, border: { top: 0.75 }, item: { height: 17 } }
    footer: { use: foot, with: { title: "HEADER CARD ({stock.color|upper})" } }
