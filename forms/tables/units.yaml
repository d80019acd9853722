# The units that may sign off a release, by section. Each has its name as the ICS 221 prints it,
# and then other ways of writing it. A closing "Unit", "Leader" or "Manager" never matters.
# A unit that is not here is listed as typed: a supervisor under Operations, and any other under
# Other Section/Staff.
operations:
  Division/Group Supervisor: [DIVS]
  Staging Area Manager: [STAM]
  Operations Section Chief: [Operations Chief, Ops Chief, OSC]
logistics:
  Supply Unit: [SPUL]
  Communications Unit: [Communication, Comms, Comm, COML]
  Facilities Unit: [FACL]
  Ground Support Unit: [GSUL]
  Security Manager: [SECM]
  Food Unit: [FDUL]
  Medical Unit: [MEDL]
  Vessel Support Unit: [VSUL]
  Logistics Section Chief: [Logistics Chief, LSC]
finance:
  Time Unit: [TIME]
  Procurement Unit: [PROC]
  Compensation/Claims Unit: [Comp/Claims, Claims, COMP]
  Cost Unit: [COST]
  Finance/Admin Section Chief: [Finance Section Chief, Finance Chief, FSC]
planning:
  Documentation Leader: [DOCL]
  Demobilization Leader: [Demob, DMOB]
  Resources Unit: [Resource, RESL]
  Situation Unit: [SITL]
  Environmental Unit: [ENVL]
  Planning Section Chief: [Planning Chief, Plans Chief, PSC]
