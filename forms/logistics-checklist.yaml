format: 1
title: Deployment Logistics Checklist
include: [parts/sheet.yaml]
build_when: [deployment.logistics, deployment.kits, deployment.directions, deployment.map]
style: { use: sheet, pad: [5, 5] }

pages:
  - header: { use: masthead, with: { title: &title Deployment Logistics Checklist } }
    body:
      flow: true
      stack:
        - use: section
          with:
            title: Set up the logistics section
            boxes:
              - { use: task, label: Confirm that the logistics chiefs have been activated }
              - use: task_with_contacts
                with:
                  do: "Tell dispatch that the section is running"
                  contacts: deployment.dispatch
              - use: task_with_contacts
                with:
                  do: "Give dispatch the section’s contact numbers"
                  contacts: deployment.logistics
              - use: task_with_contact
                with: { do: Reach the convoy leader, contact: deployment.leader }
              - use: task_with_contact
                with:
                  do: Tell emergency management of the deployment
                  contact: deployment.emergency_management
        - use: section
          with:
            title: Kits and funds
            boxes:
              - use: task
                label: Alert those who store the personal equipment and communications go-kits
              - each: deployment.kits
                rows: 2
                rules: 0.5
                head: { label_size: 8, pad: [2, 5] }
                columns:
                  - { heading: "**Go-kit**", value: name, width: 135 }
                  - { heading: "**Location**", value: location, width: 290 }
                  - { heading: "**Contact number**", value: contact, width: 115 }
              - use: task_with_contact
                with: { do: Obtain debit cards or cash, contact: deployment.funds }
        - use: section
          with:
            title: Destination and travel plan
            boxes:
              - use: task_with
                with: { do: "Confirm the incident’s details", value: incident.location }
              - use: task_with
                with: { do: Confirm the reception or staging area, value: deployment.staging }
              - { use: task_with, with: { do: Plan the route, value: deployment.route } }
              - use: task_with
                with: { do: Plan the fuel stops, value: deployment.fuel_stops|lines }
              - use: task_with
                with: { do: Arrange help for a breakdown, value: deployment.breakdown }
        - use: notes
    footer: &footer { use: signed_footer, with: { title: *title, role: Completed by } }

  - header: { use: masthead, with: { title: Directions and Maps } }
    pad: [3, 5]
    body:
      flow: true
      stack:
        - use: section
          with:
            title: Before the convoy leaves
            boxes:
              - { use: task, label: Pass the approved route to the reception area on to the team }
              - use: task
                label: Get the fuel stops from whoever leads at the point of departure
              - { use: task, label: Work out directions with a mapping program }
              - use: task_with
                with:
                  do: Mark road work and other problems on the maps
                  value: deployment.road_problems|lines
              - use: task_with
                with: { do: Show alternate routes, value: deployment.alternate_route }
              - use: task
                label: "Print the maps and directions, and hand a set to each vehicle’s driver"
              - use: task_with
                with:
                  do: See that everyone knows how the vehicles will talk to each other. Stay off the
                    mutual-aid dispatch frequency.
                  value: deployment.communications
              - use: task
                label: "Confirm that the convoy leader has everyone’s emergency contact information"
        - use: section
          with:
            title: Directions
            boxes:
              use: points
              with: { list: deployment.directions, mark: "{row.number}.", lines: 5 }
        - use: spare
          label: "**Map:**"
          picture: deployment.map
          least: 180
          align: center
          label_align: left
    footer: *footer
