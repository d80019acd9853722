# FEMA ICS 208, Safety Message/Plan.
format: 1
title: Safety Message/Plan (ICS 208)
file: 208-safety-message
build_when: safety.message
include: [parts/fema.yaml, parts/iap.yaml]
style: { use: fema }

pages:
  - margin: [36, 36, 59.5, 36]
    header:
      - { use: plan_title, with: { text: SAFETY MESSAGE/PLAN (ICS 208) } }
      - { use: plan_heading }
    body:
      border: 1.5
      rules: 1.5
      stack:
        - label: "**3. Safety Message/Expanded Safety Message, Safety Plan, Site Safety Plan:**"
          value: safety.message
          size: 12
          grow: true
        - height: 30.5
          stack:
            - pad: [2, 0, 0, 5]
              row:
                - { label: "**4. Site Safety Plan Required?**", width: auto }
                - { label: "Yes", check: plan.site_safety_plan.required|is yes, check_after: true, width: auto }
                - { label: "No", check: plan.site_safety_plan.required|is no, check_after: true, width: auto }
                - {}
            - label: "**Approved Site Safety Plan(s) Located At:**"
              beside: plan.site_safety_plan.location
              pad: [2, 5, 2, 16]
    footer: { use: plan_footer, with: { block: 5, form: 208, by: signers.safety, height: 16 } }
