format: 1
title: Mileage Log
include: [parts/sheet.yaml]
build_when: deployment.mileage
style: { use: sheet }

pages:
  - header: { use: masthead, with: { title: Mileage Log } }
    body:
      use: ledger
      each: deployment.mileage
      columns:
        - { heading: "**Date**", value: date, width: 62 }
        - { heading: "**Vehicle**", value: vehicle, width: 88 }
        - { heading: "**From**", value: from, width: 112 }
        - { heading: "**To**", value: to, width: 112 }
        - heading: { label: "**Odometer**", align: center }
          columns:
            - { use: figure, with: { title: Start }, value: odometer_start, width: 57 }
            - { use: figure, with: { title: End }, value: odometer_end, width: 57 }
        - use: figure
          with: { title: Miles }
          value: item|sum odometer_end minus odometer_start
          width: 52
    footer:
      - use: total
        with:
          title: Total miles
          list: deployment.mileage
          sum: sum odometer_end minus odometer_start
          width: 52
      - use: signed_footer
        with: { title: Mileage Log, role: Submitted by, name: deployment.leader.name }
