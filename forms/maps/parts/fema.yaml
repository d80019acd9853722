# What several of FEMA's forms have in common. A group's `down` puts it at its height on the page.
parts:
  preparer:
    fields:
      - { field: "*Prepared by Name", at: [$name, 0], value: prepared_by.name }
      - { field: PositionTitle, at: [$position, 0], value: prepared_by.position }

  numbered_objectives: { each: objectives, value: "{row.number}. {item}" }
