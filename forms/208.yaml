format: 1
title: Safety Message/Plan (ICS 208)
file: 208-safety-message
include: [parts/fema.yaml, parts/iap.yaml]
build_when: safety.message
style: { use: fema }

pages:
  - margin: [35, 36, 59.5, 36]
    header: { use: plan_header, with: { title: SAFETY MESSAGE/PLAN (ICS 208) } }
    body:
      use: blocks
      stack:
        - label: "**3. Safety Message/Expanded Safety Message, Safety Plan, Site Safety Plan:**"
          value: safety.message
          size: 13
          smallest: 10
          height: 577
          grow: true
        - height: 30.5
          stack:
            - pad: [2, 0, 0, 5]
              row:
                - { label: "**4. Site Safety Plan Required?**", width: auto }
                - { use: answer, label: "Yes", check: plan.site_safety_plan.required|is yes }
                - { use: answer, label: "No", check: plan.site_safety_plan.required|is no }
            - label: "**Approved Site Safety Plan(s) Located At:**"
              beside: plan.site_safety_plan.location
              pad: [2, 5, 2, 16]
    footer: { use: plan_footer, with: { number: 5, form: 208, by: signers.safety, height: 16 } }

parts:
  answer: { check_after: true, width: auto }
