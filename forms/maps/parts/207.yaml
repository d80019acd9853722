# The posts that a 207 has no box for. One that has a box comes again if it has others beneath it.
# `spare` is how many empty boxes a section has.
parts:
  tree: { use: posts, beneath: reports }

  command_without_a_box:
    use: tree
    label: Command
    each: [positions.staff, positions.commanders|pick reports, positions.liaison|where reports,
           positions.safety|where reports, positions.information|where reports, positions.sections]

  planning_without_a_box:
    defaults: { spare: 0 }
    use: tree
    label: Planning Section
    each: [positions.resources|where reports, positions.situation|where reports, positions.documentation|where reports,
           positions.demobilization|where reports, positions.planning.reports|take $spare|where reports,
           positions.planning.reports|skip $spare]

  logistics_without_a_box:
    use: tree
    label: Logistics Section
    each: [positions.support|where reports, positions.supply|where reports, positions.facilities|where reports,
           positions.ground_support|where reports, positions.service|where reports, positions.communications|where reports,
           positions.medical|where reports, positions.food|where reports, positions.logistics.reports]

  finance_without_a_box:
    defaults: { spare: 0 }
    use: tree
    label: Finance/Admin Section
    each: [positions.time|where reports, positions.procurement|where reports, positions.claims|where reports,
           positions.cost|where reports, positions.finance.reports|take $spare|where reports,
           positions.finance.reports|skip $spare]
