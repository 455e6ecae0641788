# What is heard, felt and told, in every family. A cause that a family lacks is passed over.
# All weights in rules/ are our own judgement; a source vouches for the sign, not for its weight.
rules:
  - id: noise-normal
    when: {noise: normal}
    then: {cavitation: unlikely, ring_cavitation: unlikely, bearing_failure: unlikely, runout: unlikely, low_flow_recirculation: unlikely, overspeed: unlikely,
           misalignment: against, loose_mounting: against, debris_in_pump: against, restriction: against, air_leak: against, cold_liquid: against,
           liquid_carryover: unlikely, seal_flow_high: against, tank_low: against}
    because: The pump sounds as usual, and this fault is normally heard.
    source: noisy-pump; judgement
  - id: noise-gravel
    when: {noise: gravel}
    then: {cavitation: strong, ring_cavitation: telltale, runout: strong, low_flow_recirculation: strong, seal_liquid_hot: strong,
           restriction: some, air_leak: some, tank_low: some, cold_liquid: some, overspeed: some,
           not_driven: against, relief_valve_open: against, discharge_blocked: against, pump_worn: against, mechanical: against, system_leak: against}
    because: A gravel noise is bubbles of vapor or air collapsing in the pump.
    source: noisy-pump; viking; graham
  - id: noise-whine
    when: {noise: whine}
    then: {restriction: strong, cold_liquid: strong, overspeed: strong, suction_overloaded: some, bearing_failure: some, discharge_blocked: some, air_leak: some}
    because: A whine is a pump straining against a starved inlet, thick liquid or too much speed.
    source: viking; judgement
  - id: noise-grinding
    when: {noise: grinding}
    then: {bearing_failure: telltale, debris_in_pump: strong, scale: strong, pump_worn: some, misalignment: some}
    because: Grinding is metal on metal, or on something hard.
    source: viking-wear; judgement
  - id: noise-knocking
    when: {noise: knocking}
    then: {debris_in_pump: strong, loose_mounting: strong, misalignment: strong, liquid_carryover: telltale, seal_flow_high: strong, low_flow_recirculation: strong,
           pump_worn: some, drive_fault: some, beyond_rating: some, unbalance: some}
    because: Knocking is something loose, trapped or arriving in slugs.
    source: judgement
  - id: noise-chatter
    when: {noise: chatter}
    then: {relief_valve_open: telltale, discharge_blocked: strong, check_valve_leak: some, air_leak: some, loose_mounting: some, back_pressure: some}
    because: Chatter is a valve lifting off its seat, usually the relief valve.
    source: viking; judgement
  - id: noise-squeal
    when: {noise: squeal}
    then: {drive_fault: telltale, bearing_failure: some}
    because: A squeal is a slipping belt, or now and then a dry bearing.
    source: gasboy; judgement
  - id: noise-hum
    when: {noise: hum}
    then: {motor_fault: telltale, debris_in_pump: telltale, discharge_blocked: some, cold_liquid: some, scale: some, back_pressure: some}
    because: A humming motor lacks a phase or capacitor, or cannot turn its load.
    source: judgement
  - id: noise-loud
    when: {noise: loud}
    then: {mechanical: some, cavitation: some, restriction: some, air_leak: some, tank_low: some, drive_fault: some, runout: some,
           low_flow_recirculation: some, overspeed: some, ring_cavitation: some, debris_in_pump: some, beyond_rating: some, liquid_carryover: some}
    because: Air, vapor and mechanical faults all make a pump loud.
    source: noisy-pump; judgement

  - id: noise-at-pump
    when: {noise_location: pump}
    then: {bearing_failure: unlikely, drive_fault: unlikely, motor_fault: unlikely, misalignment: unlikely, loose_mounting: unlikely, relief_valve_open: against}
    because: The noise is in the pump itself, not in what drives or carries it.
    source: judgement
  - id: noise-at-bearing
    when: {noise_location: bearing}
    then: {bearing_failure: strong, misalignment: some, unbalance: strong}
    because: The noise is loudest at a bearing housing.
    source: viking-wear; judgement
  - id: noise-at-drive
    when: {noise_location: drive}
    then: {drive_fault: telltale, misalignment: telltale, unbalance: some}
    because: The noise is loudest at the belt or coupling.
    source: judgement
  - id: noise-at-motor
    when: {noise_location: motor}
    then: {motor_fault: strong, bearing_failure: some, debris_in_pump: some, overspeed: some}
    because: The noise is loudest at the motor.
    source: judgement
  - id: noise-at-relief
    when: {noise_location: relief}
    then: {relief_valve_open: telltale, discharge_blocked: telltale}
    because: The noise is at the relief valve, which is either faulty or relieving a blocked outlet.
    source: viking; judgement
  - id: noise-at-base
    when: {noise_location: base}
    then: {loose_mounting: telltale, unbalance: some}
    because: The noise is loudest at the feet.
    source: judgement

  - id: vibration-high
    when: {vibration: high}
    then: {mechanical: strong, cavitation: some, runout: some, low_flow_recirculation: strong, ring_cavitation: some, debris_in_pump: some,
           overspeed: some, restriction: some, liquid_carryover: some, seal_flow_high: some}
    because: Mechanical faults and cavitation shake a pump.
    source: noisy-pump; iso-vibration; judgement
  - id: vibration-normal
    when: {vibration: normal}
    then: {mechanical: unlikely, bearing_failure: against, cavitation: against, runout: against, low_flow_recirculation: unlikely, ring_cavitation: against, overspeed: against}
    because: The pump does not shake, as it would with this fault.
    source: noisy-pump; judgement

  - id: onset-sudden
    when: {onset: sudden}
    then: {debris_in_pump: some, relief_valve_open: some, motor_fault: some, drive_fault: some, suction_blocked: some, float_valve_fault: some,
           liquid_carryover: some, seal_flow_low: some,
           pump_worn: unlikely, scale: unlikely, suction_overloaded: unlikely, beyond_rating: unlikely, wrong_rotation: unlikely, overspeed: unlikely, misalignment: against}
    because: It began suddenly, as when something breaks or sticks; wear and design faults do not.
    source: judgement
  - id: onset-gradual
    when: {onset: gradual}
    then: {pump_worn: strong, scale: strong, strainer_clogged: some, bearing_failure: some, discharge_blocked: some, check_valve_leak: some, loose_mounting: some, unbalance: some,
           wrong_rotation: contradicts, overspeed: unlikely, lost_prime: unlikely, debris_in_pump: against, motor_fault: against, relief_valve_open: against,
           suction_overloaded: against, beyond_rating: against}
    because: It came on slowly, as wear and clogging do.
    source: viking; hiteam; judgement
  - id: onset-after-service
    when: {onset: after_service}
    then: {wrong_rotation: strong, misalignment: strong, overspeed: strong, air_leak: some, lost_prime: strong, system_leak: some, loose_mounting: some, seal_flow_high: some,
           pump_worn: against, scale: unlikely, vapor_lock: against, water_in_fuel: against, cold_liquid: against, tank_low: against, strainer_clogged: against}
    because: It began after work on the pump, which can leave it reversed, leaking, dry or out of line.
    source: viking; judgement
  - id: onset-after-delivery
    when: {onset: after_delivery}
    then: {strainer_clogged: strong, water_in_fuel: telltale, vapor_lock: strong, discharge_blocked: some, vent_blocked: some, gravity_head: strong, cold_liquid: some, tank_low: unlikely}
    because: A delivery stirs up dirt and water, and may bring a different fuel.
    source: noisy-pump; cim; judgement
  - id: onset-after-running-dry
    when: {onset: after_running_dry}
    then: {lost_prime: telltale, pump_worn: strong, tank_low: strong, air_leak: some, strainer_clogged: some, debris_in_pump: some}
    because: Running dry empties the pump, and can ruin its wearing parts and seal.
    source: pei; judgement
  - id: onset-after-standing
    when: {onset: after_standing}
    then: {check_valve_leak: strong, lost_prime: strong, debris_in_pump: strong, scale: strong, cold_liquid: some, relief_valve_open: some}
    because: While a pump stands, its line drains, and its parts stick.
    source: pei; judgement
  - id: onset-since-installed
    when: {onset: since_installed}
    then: {suction_overloaded: telltale, beyond_rating: telltale, runout: strong, low_flow_recirculation: strong, overspeed: strong, gravity_head: strong, no_vapor_return: some,
           wrong_rotation: some, misalignment: some, vapor_lock: some, ring_cavitation: some, vapor_overload: some,
           pump_worn: contradicts, scale: contradicts, strainer_clogged: against, bearing_failure: against}
    because: It has never been right, which points to the design or the installation.
    source: gasboy; viking-ad6; judgement
  - id: rotation-cannot-change-by-itself
    when: {onset: [after_delivery, after_running_dry, after_standing]}
    then: {wrong_rotation: unlikely, overspeed: unlikely, suction_overloaded: against}
    because: It used to work, and nothing was rewired or rebuilt.
    source: judgement

  - id: worked-on-wiring
    when: {recent_work: electrical}
    then: {wrong_rotation: strong, motor_fault: strong, overspeed: some}
    because: The wiring was worked on.
    source: viking; judgement
  - id: worked-on-drive
    when: {recent_work: drive}
    then: {misalignment: strong, overspeed: strong, drive_fault: strong, wrong_rotation: some, loose_mounting: strong, unbalance: some}
    because: The motor or drive was worked on.
    source: judgement
  - id: worked-on-pump
    when: {recent_work: pump}
    then: {lost_prime: strong, air_leak: some, relief_valve_open: some, misalignment: some, debris_in_pump: some}
    because: The pump was opened or replaced.
    source: judgement
  - id: worked-on-piping
    when: {recent_work: piping}
    then: {air_leak: strong, system_leak: strong, suction_blocked: strong, discharge_blocked: strong, lost_prime: some, back_pressure: strong, seal_flow_low: some, seal_flow_high: some,
           runout: strong, no_vapor_return: strong}
    because: Pipes, valves or filters were worked on.
    source: judgement
  - id: after-power-cut
    when: {upset: power_cut}
    then: {motor_fault: telltale, wrong_rotation: strong, lost_prime: some}
    because: A power cut can leave a phase out, or two of them swapped.
    source: judgement
  - id: after-storm
    when: {upset: storm}
    then: {water_in_fuel: telltale, strainer_clogged: strong, suction_blocked: some, motor_fault: some, vent_blocked: some}
    because: Storms put water into tanks and debris onto intakes.
    source: judgement
  - id: after-tank-switch
    when: {upset: tank_switch}
    then: {water_in_fuel: strong, suction_blocked: strong, tank_low: strong, lost_prime: some, vent_blocked: strong, air_leak: some}
    because: It began with a change of tank, so look at that tank and its valves.
    source: judgement

  - id: worse-hot
    when: {worse_when: hot}
    then: {vapor_lock: strong, seal_liquid_hot: strong, ring_cavitation: some, vapor_overload: some, pump_worn: some, motor_fault: some, cold_liquid: unlikely}
    because: Heat raises vapor pressure, thins the liquid and weakens a motor.
    source: pei; dekker
  - id: worse-cold
    when: {worse_when: cold}
    then: {cold_liquid: telltale, no_vapor_return: strong, water_in_fuel: some, vent_blocked: some, vapor_lock: unlikely, seal_liquid_hot: unlikely}
    because: Cold thickens or freezes liquids, and keeps them from boiling.
    source: cloud; viking
  - id: worse-tank-low
    when: {worse_when: tank_low}
    then: {tank_low: strong, suction_overloaded: strong, vapor_lock: some, air_leak: some}
    because: A low tank adds lift and uncovers the inlet.
    source: noisy-pump; blackmer
  - id: worse-first-start
    when: {worse_when: first_start}
    then: {check_valve_leak: strong, cold_liquid: strong, scale: some, air_leak: some, lost_prime: some, vapor_lock: against, vent_blocked: against, seal_liquid_hot: against}
    because: At the first start the line may have drained, and the liquid is at its coldest.
    source: pei; nora; judgement
  - id: worse-long-run
    when: {worse_when: long_run}
    then: {vent_blocked: strong, no_vapor_return: strong, seal_liquid_hot: strong, vapor_lock: some, bearing_failure: some, motor_fault: some, seal_flow_low: some}
    because: A long run draws a closed tank down, and builds up heat.
    source: judgement
  - id: worse-high-flow
    when: {worse_when: high_flow}
    then: {runout: strong, suction_overloaded: some, restriction: some, no_vapor_return: some, vapor_overload: strong, beyond_rating: some, liquid_carryover: some,
           low_flow_recirculation: unlikely, ring_cavitation: against}
    because: More flow asks more of the suction side.
    source: ross; irrigation-craft
  - id: worse-low-flow
    when: {worse_when: low_flow}
    then: {low_flow_recirculation: telltale, ring_cavitation: telltale, cavitation: against, runout: unlikely}
    because: It is worse with little flow, when a starved inlet would be better.
    source: mackay; sihi, section 4.2
  - id: never-worse
    when: {worse_when: none}
    then: {vapor_lock: against, cold_liquid: unlikely, seal_liquid_hot: against, check_valve_leak: against, vent_blocked: against, no_vapor_return: against,
           suction_overloaded: against, low_flow_recirculation: against, tank_low: against}
    because: It does not change with temperature, level or running time, as this fault would.
    source: judgement

  - id: comes-and-goes
    when: {pattern: comes_and_goes}
    then: {vapor_lock: some, tank_low: some, vent_blocked: some, check_valve_leak: some, cold_liquid: some, no_vapor_return: some, liquid_carryover: some,
           seal_liquid_hot: some, ring_cavitation: some, vapor_overload: some,
           pump_worn: unlikely, wrong_rotation: contradicts, overspeed: unlikely, strainer_clogged: against, mechanical: against, scale: unlikely, discharge_blocked: against}
    because: It comes and goes, so it follows the conditions rather than a worn or broken part.
    source: judgement
  - id: always-there
    when: {pattern: constant}
    then: {vapor_lock: against, vent_blocked: against, check_valve_leak: unlikely, liquid_carryover: against, no_vapor_return: against}
    because: It is always there, and this fault comes and goes.
    source: judgement
  - id: rest-cures-it
    when: {rest_cures: yes}
    then: {vent_blocked: strong, vapor_lock: strong, no_vapor_return: strong, seal_liquid_hot: strong, motor_fault: some, suction_blocked: some}
    because: Rest cures it, as it would let liquid cool, a tank breathe or a hose reopen.
    source: judgement
  - id: rest-does-not-cure-it
    when: {rest_cures: no}
    then: {vent_blocked: unlikely, vapor_lock: against, no_vapor_return: unlikely}
    because: Rest makes no difference, and this fault would ease.
    source: judgement
  - id: another-pump-did-the-same
    when: {replacement_pump: same}
    then: {pump_worn: contradicts, debris_in_pump: unlikely, bearing_failure: unlikely, relief_valve_open: unlikely, unbalance: unlikely, scale: unlikely, float_valve_fault: unlikely, cutoff_leak: unlikely}
    because: Another pump did the same, so the fault is not inside this one.
    source: judgement
  - id: another-pump-worked
    when: {replacement_pump: cured}
    then: {pump_worn: strong, debris_in_pump: strong, bearing_failure: strong, relief_valve_open: strong, unbalance: strong, scale: strong, float_valve_fault: strong, cutoff_leak: strong,
           cavitation: against, ring_system: against}
    because: Another pump worked in its place, so the fault is in this one.
    source: judgement
  - id: smells-burnt
    when: {burnt_smell: yes}
    then: {motor_fault: strong, debris_in_pump: strong, drive_fault: strong, bearing_failure: some}
    because: A burnt smell is a stalled motor or a slipping belt.
    source: judgement
  - id: seals-keep-failing
    when: {seal_failures: yes}
    then: {misalignment: strong, runout: strong, low_flow_recirculation: strong, unbalance: some, beyond_rating: strong, loose_mounting: some}
    because: Seals and bearings fail again and again when the shaft is pushed sideways.
    source: crane; viking-wear; judgement
