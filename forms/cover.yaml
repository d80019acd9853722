# The cover of a packet. `cover` holds what the incident file gives under `packet: cover:`,
# and the packet's contents with their page numbers.
format: 1
title: Packet Cover
file: cover
style: { size: 12, label_size: 9, pad: [2, 0] }

pages:
  - margin: [48, 54]
    squeeze: 0
    body:
      flow: true
      stack:
        - use: banner
        - use: period
        - { when: cover.note, value: cover.note, bold: true, align: center, margin: { top: 14 } }
        - { when: cover.picture, picture: cover.picture, height: 220, margin: { top: 18 } }
        - use: contents
    footer:
      border: { top: 1 }
      margin: { top: 12 }
      row:
        - valign: bottom
          size: 10
          stack:
            - { grow: true }
            - when: prepared_by
              label: "**PREPARED BY**"
              value: [prepared_by.name, prepared_by.position, prepared_by.at]
              join: ", "
            - when: cover.link
              margin: { top: 8 }
              label: "**SCAN THE CODE OR VISIT**"
              value: cover.link
        - { when: cover.link, qr: cover.link, width: 120, height: 120, margin: { top: 8, left: 8 } }

parts:
  banner:
    align: center
    stack:
      - { when: cover.logo, picture: cover.logo, height: 84, margin: { bottom: 12 } }
      - value: cover.title|upper
        fill: "#1F3550"
        color: "#FFFFFF"
        size: 20
        bold: true
        pad: 11
      - { value: incident.name, size: 46, smallest: 24, bold: true, height: 82, valign: bottom }
      - { value: incident.number, size: 18 }
      - { value: incident.location }

  period:
    margin: { top: 22 }
    border: [1, 0]
    rules: 0.5
    align: center
    size: 16
    bold: true
    pad: [8, 4]
    row:
      - { label: "**OPERATIONAL PERIOD**", value: period.number, height: 50 }
      - { label: "**FROM**", value: period.from }
      - { label: "**TO**", value: period.to }

  contents:
    margin: { top: 24 }
    each: cover.contents
    rules: 0.25
    pad: [5, 0]
    head:
      border: { bottom: 1 }
      row: [{ label: "**CONTENTS**" }, { label: "**PAGE**", align: right }]
    item:
      row:
        - { value: form, bold: true, width: 92 }
        - { value: title }
        - { value: page, bold: true, align: right, width: 50 }
