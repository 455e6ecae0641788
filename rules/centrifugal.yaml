# A centrifugal pump's flow, and its motor's load, fall as its head rises.
pumps: [centrifugal]
rules:
  - id: weak-but-pumping
    when: {flow: low}
    then: {wrong_rotation: some, debris_in_pump: some}
    because: A centrifugal pump still delivers a little when reversed or partly choked.
    source: fluidh
  - id: reversed-centrifugal-still-pumps
    when: {flow: none}
    then: {wrong_rotation: unlikely, discharge_blocked: some}
    because: A reversed centrifugal pump would still deliver a little; a shut outlet stops it quietly.
    source: fluidh
  - id: centrifugal-motor-labors
    when: {motor_load: high}
    then: {runout: strong, overspeed: strong, cold_liquid: strong, motor_fault: strong, debris_in_pump: some, bearing_failure: some, misalignment: some,
           discharge_blocked: contradicts, low_flow_recirculation: unlikely, restriction: unlikely, air: unlikely, cavitation: against}
    because: A centrifugal pump's load rises with its flow, and falls when it is blocked or starved.
    source: irrigation-craft
  - id: centrifugal-motor-runs-light
    when: {motor_load: low}
    then: {discharge_blocked: some, low_flow_recirculation: some, restriction: some, air: some, lost_prime: strong, cavitation: some, drive_fault: strong, wrong_rotation: some,
           runout: contradicts, overspeed: unlikely, cold_liquid: unlikely, motor_fault: against, mechanical: against}
    because: A centrifugal pump's motor runs light when little liquid moves, as with a blocked outlet.
    source: waterworld; irrigation-craft
  - id: throttling-quiets-it
    when: {throttle_test: quieter}
    then: {cavitation: strong, runout: strong, restriction: strong, tank_low: some, low_flow_recirculation: contradicts, mechanical: against}
    because: Less flow quiets it, so it is cavitating for want of NPSH.
    source: mackay; irrigation-craft
  - id: throttling-changes-nothing
    when: {throttle_test: same}
    then: {cavitation: unlikely, runout: unlikely, restriction: against, low_flow_recirculation: unlikely}
    because: Less flow does not change the noise, so it is air or mechanical, not cavitation.
    source: mackay; judgement
  - id: throttling-makes-it-worse
    when: {throttle_test: louder}
    then: {low_flow_recirculation: telltale, discharge_blocked: some, cavitation: unlikely, runout: contradicts, restriction: against}
    because: Less flow makes it louder, so it already runs too far left on its curve.
    source: mackay
  - id: far-left-on-the-curve
    when: {flow_ratio: 3% to 50%, noise: [gravel, knocking, loud]}
    unless: {discharge_pressure: [low, none]}
    then: {low_flow_recirculation: some}
    because: It is noisy at {flow_ratio} of its rated flow, where liquid recirculates in the impeller.
    source: mackay; judgement, for the figure
  - id: near-best-flow
    when: {flow_ratio: 70% to 120%}
    then: {low_flow_recirculation: contradicts, runout: contradicts}
    because: At {flow_ratio} of its rated flow, it runs near the middle of its curve.
    source: judgement, from trade practice
  - id: centrifugal-valve-throttled
    when: {discharge_valves: throttled}
    unless: {flow: [normal, high]}
    then: {discharge_blocked: telltale, low_flow_recirculation: strong, runout: against}
    because: A discharge valve is partly shut. That may be meant, but it cuts the flow.
    source: waterworld
  - id: throttled-and-backed-up
    when: {discharge_valves: throttled, discharge_pressure: high, flow: [low, none]}
    then: {discharge_blocked: confirms}
    because: A partly shut valve holds the pressure up and the flow down.
    source: waterworld
  - id: shutoff-head-normal
    when: {shutoff_head: normal}
    then: {pump_worn: contradicts, wrong_rotation: contradicts, debris_in_pump: unlikely, lost_prime: contradicts, drive_fault: unlikely, motor_fault: unlikely}
    because: It makes its full shut-off pressure, so the impeller is sound, full and up to speed.
    source: judgement, from trade practice
  - id: shutoff-head-low
    when: {shutoff_head: low}
    then: {pump_worn: strong, wrong_rotation: strong, debris_in_pump: strong, lost_prime: strong, drive_fault: strong, motor_fault: strong, air_leak: some,
           restriction: against, discharge_blocked: unlikely, suction_overloaded: against, runout: unlikely, low_flow_recirculation: unlikely}
    because: It falls short even at shut-off, where the lines play no part.
    source: judgement, from trade practice
  - id: centrifugal-blank-off
    when: {blank_off_test: weak}
    then: {pump_worn: strong, air_leak: some}
    because: The pump alone pulls a weak vacuum.
    source: judgement
