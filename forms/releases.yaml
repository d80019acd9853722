format: 1
title: Tentative and Final Releases
orientation: landscape
include: [parts/sheet.yaml]
build_when: has_releases
style: { use: sheet, size: 9.5 }

pages:
  - use: posting
    when: release_list|where is_final=no
    with: &tentative
      title: Tentative Releases
      notice: "**These releases are not yet approved.** Keep to your assignment, and watch for the final sheet."
      list: release_list|where is_final=no
  - { use: posting, unless: release_list, with: *tentative }
  - use: posting
    when: release_list|where is_final=yes
    with: &final
      title: Final Releases
      notice: "**These releases are approved.** Collect your ICS 221, and have it signed before you leave."
      list: release_list|where is_final=yes
  - { use: posting, unless: release_list, with: *final }

  - squeeze: 0
    header: { use: heading, with: { title: Transportation Manifest } }
    body:
      use: ledger
      each: release_list
      size: 9
      columns:
        - heading: "**Resource**"
          width: 112
          pad: [1.5, 5]
          stack:
            - { value: [order, name], bold: true }
            - { label: Tentative, when: name, unless: is_final, label_size: 8 }
        - { use: count, width: 44 }
        - { heading: "**Names**", value: travelers, width: 136 }
        - { heading: "**Method of travel**", value: demob.travel, width: 52 }
        - heading: "**Leaves**"
          value: [demob.etd|or demob.planned|short, demob.departure_point]
          join: "\n"
          width: 76
        - { use: destination, width: 96 }
        - { heading: "**ETA home**", value: demob.eta|short, width: 62 }
        - heading: "**Arrangements and contact**"
          value:
            - demob.transport_needs
            - demob.reservation
            - "Room overnight: {demob.overnight|except no}"
            - demob.contact
            - demob.remarks
          join: "; "
          width: 142
    footer: { use: signed_footer, with: { title: Transportation Manifest, role: Prepared by, name: prepared_by.name } }

parts:
  heading:
    use: masthead
    with:
      title: $title
      second: { label: "Operational period:", value: [period.from, period.to], join: " to " }

  posting:
    squeeze: 0
    header:
      - { use: heading, with: { title: $title } }
      - { label: $notice, label_size: 11, pad: [8, 0, 0, 0] }
    body:
      use: ledger
      each: $list
      columns:
        - { heading: "**Release**", value: demob.planned|or demob.etd, bold: true, width: 92 }
        - { heading: "**Order #**", value: order, width: 54 }
        - { heading: "**Resource**", value: [name, "(of {team})"], bold: true, width: 140 }
        - { heading: "**Kind or position**", value: kind, width: 82 }
        - { heading: "**Agency**", value: agency|or home_unit, width: 92 }
        - { heading: "**Leader**", value: leader, width: 88 }
        - { use: count, width: 44 }
        - { use: destination, width: 128 }
    footer: { use: signed_footer, with: { title: $title, role: Approved by (Incident Commander) } }

  count: { heading: "**People**", value: personnel, align: center }

  destination: { heading: "**Destination**", value: demob.destination|or demob.reassignment.incident }
