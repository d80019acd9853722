# FEMA ICS 203, Organization Assignment List.
format: 1
title: Organization Assignment List (ICS 203)
file: 203-organization
build_when: organization
include: [parts/fema.yaml, parts/iap.yaml]
style: { use: fema }

pages:
  - margin: [36, 36, 60.6, 36]
    header:
      - { use: plan_title, with: { text: ORGANIZATION ASSIGNMENT LIST (ICS 203) } }
      - { use: plan_heading }
    body:
      border: 1.5
      rules: 1.5
      label_size: 9
      smallest: 7.5
      valign: center
      pad: [1.5, 3]
      row:
        - width: 254.5
          rules: 0.5
          stack:
            - { use: block, with: { text: "3. Incident Commander(s) and Command Staff:" } }
            - { use: commanders, with: { list: positions.commanders|take 1, rows: 1, caption: IC/UCs } }
            - { use: commanders, with: { list: positions.commanders|skip 1, rows: 2, caption: "" } }
            - { use: officer, with: { caption: Deputy, name: staffing.command.deputy } }
            - { use: officer, with: { caption: Safety Officer, name: positions.safety.name } }
            - { use: officer, with: { caption: Public Info. Officer, name: positions.information.name } }
            - { use: officer, with: { caption: Liaison Officer, name: positions.liaison.name } }
            - { use: others, with: { list: staffing.command.others, width: 85.4 } }

            - { use: later_block, with: { text: "4. Agency/Organization Representatives:" } }
            - each: staffing.representatives
              rows: 6
              rules: 0.5
              head: { height: 14.9, pad: [1.5, 5] }
              item: { height: 14.9 }
              columns:
                - { heading: Agency/Organization, value: agency, width: 108 }
                - { heading: Name, value: name }

            - { use: later_block, with: { text: "5. Planning Section:" } }
            - { use: line, with: { caption: Chief, name: positions.planning.name } }
            - { use: line, with: { caption: Deputy, name: staffing.planning.deputy } }
            - { use: line, with: { caption: Resources Unit, name: positions.resources.name } }
            - { use: line, with: { caption: Situation Unit, name: positions.situation.name } }
            - { use: line, with: { caption: Documentation Unit, name: positions.documentation.name } }
            - { use: line, with: { caption: Demobilization Unit, name: positions.demobilization.name } }
            - { use: specialists, each: staffing.specialists|take 1, rows: 1, with: { caption: Technical Specialists } }
            - { use: specialists, each: staffing.specialists|skip 1, when: staffing.specialists|skip 1, with: { caption: "" } }
            - { use: spare_lines, with: { list: staffing.planning.others }, rows: 3 }

            - { use: later_block, with: { text: "6. Logistics Section:" } }
            - { use: line, with: { caption: Chief, name: positions.logistics.name } }
            - { use: line, with: { caption: Deputy, name: staffing.logistics.deputy } }
            - { use: line, with: { caption: "**Support Branch**", name: "" }, fill: "#C0C0C0" }
            - { use: line, with: { caption: Director, name: positions.support.name } }
            - { use: line, with: { caption: Supply Unit, name: positions.supply.name } }
            - { use: line, with: { caption: Facilities Unit, name: positions.facilities.name }, height: 17 }
            - { use: line, with: { caption: Ground Support Unit, name: positions.ground_support.name } }
            - { use: line, with: { caption: "**Service Branch**", name: "" }, fill: "#C0C0C0" }
            - { use: line, with: { caption: Director, name: positions.service.name } }
            - { use: line, with: { caption: Communications Unit, name: positions.communications.name } }
            - { use: line, with: { caption: Medical Unit, name: positions.medical.name } }
            - { use: line, with: { caption: Food Unit, name: positions.food.name } }
            - { use: others, with: { list: staffing.logistics.others, width: 108 } }

        - rules: 0.5
          stack:
            - { use: block, with: { text: "7. Operations Section:" } }
            - { use: leader, with: { caption: Chief, name: positions.operations.name } }
            - { use: leader, with: { caption: Deputy, name: staffing.operations.deputy } }
            - { use: units, each: staffing.operations.others, rows: 1, with: { caption: "", unit: position } }
            - { use: units, each: staffing.staging, rows: 1, with: { caption: Staging Area } }
            - each: staffing.branches
              rows: 3
              rules: 0.5
              item:
                rules: 0.5
                stack:
                  - { use: right_line, with: { caption: "**Branch**", name: name }, fill: "#C0C0C0", bold: true }
                  - { use: leader, with: { caption: Branch Director, name: director } }
                  - { use: leader, with: { caption: Deputy, name: deputy } }
                  - { use: units, each: divisions, rows: 5, with: { caption: Division/Group } }
                  - { use: others, with: { list: others, width: 92.1 } }
            - { label: "**Air Operations Branch**", height: 14.9, fill: "#C0C0C0", pad: [1.5, 5] }
            - { use: right_line, with: { caption: Air Ops Branch Dir., name: staffing.air_operations.director } }
            - use: right_line
              when: staffing.air_operations.deputy
              with: { caption: Deputy, name: staffing.air_operations.deputy }
            - { use: others, with: { list: staffing.air_operations.divisions, width: 92.1 } }
            - { use: spare_lines, with: { list: staffing.air_operations.others, width: 92.1 }, rows: 2 }

            - { use: later_block, with: { text: "8. Finance/Administration Section:" } }
            - { use: right_line, with: { caption: Chief, name: positions.finance.name } }
            - { use: right_line, with: { caption: Deputy, name: staffing.finance.deputy } }
            - { use: right_line, with: { caption: Time Unit, name: positions.time.name } }
            - { use: right_line, with: { caption: Procurement Unit, name: positions.procurement.name } }
            - { use: right_line, with: { caption: Comp/Claims Unit, name: positions.claims.name } }
            - { use: right_line, with: { caption: Cost Unit, name: positions.cost.name } }
            - { use: others, with: { list: staffing.finance.others, width: 92.1 } }
    footer: { use: plan_footer, with: { block: 9, form: 203 } }
parts:
  block: { label: "**$text**", label_size: 10, height: 16.7, pad: [1.5, 5] }

  later_block: { use: block, with: { text: $text }, border: { top: 1.5 } }

  line:
    defaults: { width: 108 }
    height: 14.9
    rules: 0.5
    row: [{ label: $caption, width: $width, align: right }, { value: $name }]

  officer: { use: line, with: { caption: $caption, name: $name, width: 85.4 } }

  right_line: { use: line, with: { caption: $caption, name: $name, width: 92.1 } }

  # FEMA divides this line in two, which a typed name does not need.
  leader:
    height: 14.9
    rules: 0.5
    row:
      - { label: $caption, width: 92.1, align: right }
      - { value: $name }
      - { unless: $name, width: 99 }

  commanders:
    each: $list
    rows: $rows
    rules: 0.5
    item: { use: officer, with: { caption: $caption, name: [name, "({agency})"] } }

  specialists:
    rules: 0.5
    item: { use: line, with: { caption: $caption, name: [name, "({specialty})"] } }

  units:
    defaults: { unit: unit }
    rules: 0.5
    item:
      height: 14.9
      rules: 0.5
      row: [{ label: $caption, width: 92.1, align: right }, { value: $unit }, { value: name, width: 99 }]

  # Positions that have no printed line.
  spare_lines:
    defaults: { width: 108 }
    each: $list
    rules: 0.5
    item:
      height: 14.9
      rules: 0.5
      row: [{ value: position, size: 9, width: $width, align: right }, { value: name }]

  others: { use: spare_lines, with: { list: $list, width: $width }, when: $list }
