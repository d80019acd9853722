# What every T-card shares, whatever its edition.
#
# One design serves every size. A box has its `height` on a long card, gives up what it does not
# use on a short one, and spare room goes to the boxes that `grow`.
parts:
  card_style: { size: 10.5, label_size: 6.5, smallest: 7, bold: true, pad: [1.5, 3] }

  head_style: { size: 10, label_size: 5, smallest: 6, pad: [1, 2.5] }

  # The largest type on the card, since the head is all that shows in the rack.
  head_name:
    stack:
      - height: 7
        pad: [1, 2.5, 0, 2.5]
        row:
          - { label: $caption }
          - when: page.several
            label: "**{page.number} of {page.count}**"
            label_size: 7
            pad: [0, 2.5]
            align: right
      - { value: name, size: 18, smallest: 7.5, valign: center, grow: true, pad: [0, 2.5] }

  entry: { label: $caption, beside: $value, height: 19, valign: center }

  roster:
    stack:
      - { label: $caption }
      - each: listed
        rows: 7
        across: 3
        rules: 0.25
        item: { value: [order, name, "({position|or leader})"], size: 9, smallest: 6, height: 14 }

  tick: { check: $if, label: $caption, label_size: 7, pad: [1, 0, 1.5, 3] }

  status_boxes:
    stack:
      - label: $status
        beside: "status|except assigned, available, o/s rest, o/s mech, o/s pers"
        size: 9
        pad: [1.5, 3, 0, 3]
      - row:
          - { use: tick, with: { caption: $assigned, if: status|is assigned }, width: 28 }
          - { use: tick, with: { caption: $rest, if: status|is o/s rest }, width: 28 }
          - { use: tick, with: { caption: $personnel, if: status|is o/s pers }, width: 44 }
      - row:
          - { use: tick, with: { caption: $available, if: status|is available }, width: 28 }
          - { use: tick, with: { caption: $mechanical, if: status|is o/s mech }, width: 28 }
          - { use: tick, with: { caption: $return, if: etr }, line: etr|short, size: 8, width: 44, pad: [1, 3, 1.5, 3] }
