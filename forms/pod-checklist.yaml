format: 1
title: Point of Departure (POD) Checklist
include: [parts/sheet.yaml]
build_when: [deployment.leader, deployment.departure_point, deployment.staging]
style: { use: sheet }

pages:
  - header:
      use: masthead
      with:
        title: &title Point of Departure (POD) Checklist
        third: { label: "Departs:", value: deployment.departs }
    body:
      flow: true
      stack:
        - use: section
          with:
            title: Before the units arrive
            boxes:
              - use: task_with
                with: { do: Confirm the point of departure, value: deployment.departure_point }
              - use: task_with
                with: { do: Confirm where the incident is, value: incident.location }
              - use: task_with
                with: { do: Confirm the reception or staging area, value: deployment.staging }
              - use: task_with
                with:
                  do: Get the security code word for entering it
                  value: deployment.code_word
              - { use: task, label: Get directions }
              - use: task_with
                with: { do: Settle the communications plan, value: deployment.communications }
              - use: task_with_contact
                with:
                  do: "Give dispatch the convoy leader’s cell phone number"
                  contact: deployment.leader
              - use: task_with
                with:
                  do: Note substitute apparatus and added transport vehicles
                  value: deployment.changes
        - use: section
          with:
            title: As each unit arrives
            boxes:
              - { use: task, label: Check in its personnel and equipment (ICS 211) }
              - { use: task, label: "Inspect the vehicle: enough fuel, and no loose equipment" }
              - use: task
                label: See that everyone has an accountability tag and the required PPE
              - { use: task, label: See that everyone has filled in an emergency contact form }
        - use: section
          with:
            title: Brief the departing units on
            boxes:
              - use: task_with
                with:
                  do: "The route, and the reception or staging area"
                  value: deployment.route
              - use: task_with
                with: { do: Refueling locations, value: deployment.fuel_stops|lines }
              - { use: task, label: "Convoy communications: hand out the plan" }
              - use: task_with
                with:
                  do: "Emergency procedures: breakdown, accident, injuries"
                  value: deployment.breakdown
        - use: section
          with:
            title: On leaving
            boxes:
              - use: task_with_contact
                with: { do: Collect the debit card or cash, contact: deployment.funds }
              - use: task
                label: "Start the expense report, and log each vehicle’s starting mileage"
              - { use: task, label: Start an activity log (ICS 214) of progress and events }
              - use: task_with_contacts
                with: { do: Tell dispatch that the convoy has left, contacts: deployment.dispatch }
        - use: section
          with:
            title: On the road
            boxes:
              - { use: task, label: Listen for mission updates }
              - { use: task, label: Keep the convoy together }
              - { use: task, label: Watch fuel levels and the condition of the vehicles }
              - { use: task, label: Watch the condition of drivers and crews }
    footer:
      use: signed_footer
      with: { title: *title, role: Convoy leader, name: deployment.leader.name }
