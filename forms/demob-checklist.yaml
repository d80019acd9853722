format: 1
title: Demobilization Checklist
include: [parts/sheet.yaml]
build_when: [demobilization.general, demobilization.responsibilities, demobilization.priorities,
  demobilization.procedures, demobilization.travel]
style: { use: sheet, pad: [5, 5] }

pages:
  - header: { use: masthead, with: { title: &title Demobilization Checklist } }
    body:
      flow: true
      stack:
        - use: section
          with:
            title: General information and responsibilities
            boxes:
              - { use: review, with: { do: The plan sets out general guidelines } }
              - { use: review, with: { do: It is clear who does what } }
        - use: section
          with:
            title: Release priorities
            boxes:
              - use: review
                with:
                  do: "The priorities are listed, are clear and suit this incident"
                  value: demobilization.priorities|lines
        - use: section
          with:
            title: Release procedures
            boxes:
              - { use: review, with: { do: The steps of a release are listed and clear } }
              - { use: review, with: { do: Demobilization check-out forms (ICS 221) are on hand } }
              - use: review
                with: { do: Personnel performance rating forms (ICS 225) are on hand }
              - { use: review, with: { do: There is a system for keeping the records } }
              - { use: review, with: { do: The status boards are complete and up to date } }
        - use: section
          with:
            title: Travel information and directory
            boxes:
              - use: review
                with: { do: The travel information is clear and suits this incident }
              - { use: review, with: { do: The directory has every contact that is needed } }
        - use: section
          with:
            title: Signatures
            boxes:
              - use: review
                with: { do: The Planning Section Chief has signed, value: positions.planning.name }
              - use: review
                with:
                  do: The Incident Commander or Unified Command has signed
                  value: demobilization.approved_by|or positions.commanders|pick name|lines
        - use: notes
    footer: { use: signed_footer, with: { title: *title, role: Reviewed by } }

parts:
  review:
    defaults: { value: "" }
    use: task_with
    with: { do: $do, value: $value }
    least: 26
    valign: center
