# The fields of FEMA's T-cards, whose PDFs have the front on the left and the back on the right.
parts:
  both_sides:
    fields:
      - { fields: $fields }
      - { fields: $fields, right: 335 }

  card_foot:
    field: "*Prepared by DateTime"
    at: [169, 0]
    value: [prepared_by.name, prepared_by.at]
    join: "\n"

  card_feet: { use: both_sides, with: { fields: { use: card_foot } } }

  checked_in: { field: DateTime Checked*, at: [138, 130], value: checked_in }
  ordered: { field: DateTime Ordered, at: [182, 0], value: ordered }

  resource_front:
    fields:
      - use: both_sides
        with:
          fields:
            - { field: STUnit*, at: [71, 57], label: ST/Unit, value: state }
            - { field: LDW*, at: [130, 57], label: LDW, value: last_work_day|day }
            - { field: Pers*, at: [170, 57], label: "# Pers", value: personnel }
            - { field: Order*, at: [222, 57], label: "Order #", value: order }
            - { field: Agency *, at: [56, 76], label: Agency, value: agency }
            - { field: Cat *, at: [98, 76], label: Category, value: category }
            - { field: Kind *, at: [134, 76], label: Kind, value: kind|or position }
            - { field: Type *, at: [172, 76], label: Type, value: [type, st_tf] }
            - { field: Name/I*, at: [218, 76], label: "Name/ID #", value: name }
      - use: checked_in

  leader_and_contact:
    fields:
      - { field: Leader Name, at: [138, 159], value: leader }
      - { field: Primary Contact Information, at: [138, 188], value: contact }

  roster:
    each: listed
    pitch: 16
    pack: true
    fields:
      - field: "*ID s or NamesRow{n}"
        at: [138, 0]
        label: "ID #(s) or Name(s)"
        value: [order, name, "({position|or leader})"]

  departure:
    fields:
      - { field: Home Base, at: [167, 0], value: home_unit }
      - { field: Departure Point, at: [175, 16], value: departure_point }
      - { field: ETD, at: [106, 32], value: departed }
      - { field: ETA, at: [196, 32], value: eta }

  # From the manifest down to the time ordered, on the cards for people.
  travel:
    fields:
      - { field: Man*fest Yes, at: [60, 0], value: manifest }
      - { field: Man*fest No, at: [116, 0], value: manifest|is no }
      - { field: Total Weight, at: [188, 0], value: weight }
      - { field: Travel*AOV, at: [58, 29], value: travel|is AOV }
      - { field: Travel*POV, at: [94, 29], value: travel|is POV }
      - { field: Travel*Bus, at: [131, 29], value: travel|is Bus }
      - { field: Travel*Air, at: [162, 29], value: "travel|is Air, A/R" }
      - { field: Travel*Other, at: [189, 29], value: "travel|except AOV, POV, Bus, Air, A/R" }
      - { field: Method of Travel*, at: [138, 44], value: "travel|except AOV, POV, Bus, Air, Other" }
      - { use: departure, down: 60 }
      - { field: Transportation - Veh, at: [59, 121], value: transport_needs|is Vehicle }
      - { field: Transportation - Bus, at: [104, 121], value: transport_needs|is Bus }
      - { field: Transportation - Air, at: [148, 121], value: transport_needs|is Air }
      - field: Transportation - Other
        at: [190, 121]
        value: transport_needs|except Vehicle, Bus, Air, None, No
      - field: Transportation Needs*
        at: [138, 136]
        value: transport_needs|except Vehicle, Bus, Air, Other
      - { use: ordered, down: 152 }

  vehicle_front:
    fields:
      - use: resource_front
      - use: leader_and_contact
      - { use: roster, down: 237, rows: 8 }
      - { use: departure, down: 365 }
      - { use: ordered, down: 413 }

  aircraft_front:
    fields:
      - use: resource_front
      - { field: Pilot Name, at: [138, 159], value: leader }
      - { use: departure, down: 176 }
      - { field: Destination Point, at: [179, 224], value: destination }
      - { use: ordered, down: 240 }

  # `more` is what the card has no box for.
  remarks:
    defaults: { more: [] }
    field: Remarks
    at: [138, 0]
    value:
      - remarks
      - "Assignment: {assignment}"
      - "Qualifications: {qualifications}"
      - "Part of: {part_of}"
      - $more
    join: "\n"
    unless: page.continued

  aircraft_remarks:
    use: remarks
    with: { more: ["Contact: {contact}", "With: {listed|pick name}"] }

  status_blocks:
    each: log
    fields:
      - { field: Incident Location, at: [441, 131], value: location }
      - { field: Time, at: [532, 131], value: at|short }
      - { field: "Assigned {n}", at: [394, 162], value: status|is assigned }
      - { field: "O/S Rest {n}", at: [449, 162], value: status|is o/s rest }
      - { field: "O/S Pers {n}", at: [508, 162], value: status|is o/s pers }
      - { field: "Avai*able {n}", at: [394, 177], value: status|is available }
      - { field: "O/S Mech {n}", at: [448, 177], value: status|is o/s mech }
      - { field: "ETR {n}", at: [507, 177], value: etr }
      # The box has room for a time alone, so the notes have the whole of it.
      - { field: ETR, at: [547, 176], value: etr|time }
      - field: Notes
        at: [474, 221]
        value: ["status|except assigned, available, o/s rest, o/s mech, o/s pers", note, "ETR: {etr}"]
        join: "\n"
