format: 1
title: Expense Report
include: [parts/sheet.yaml]
build_when: deployment.expenses
style: { use: sheet }

pages:
  - header: { use: masthead, with: { title: Expense Report } }
    body:
      use: ledger
      each: deployment.expenses
      columns:
        - { heading: "**Date**", value: date, width: 62 }
        - { heading: "**Vendor**", value: vendor, width: 140 }
        - { heading: "**Purpose**", value: purpose, width: 178 }
        - { heading: "**Payment**", value: payment, width: 85 }
        - { use: figure, with: { title: Amount }, value: amount|money, width: 75 }
    footer:
      - use: total
        with: { title: Total, list: deployment.expenses, sum: sum amount|money, width: 75 }
      - { label: Attach a receipt for every line., pad: [5, 0] }
      - { use: signature_row, with: { role: Submitted by, name: deployment.leader.name } }
      - { use: signature_row, with: { role: Approved by } }
      - { use: foot_line, with: { title: Expense Report } }
