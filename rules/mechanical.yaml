# The drive, the motor and the mechanics, in every family.
rules:
  - id: shaft-runs-backwards
    when: {rotation: reversed}
    then: {wrong_rotation: confirms}
    because: The shaft turns against the arrow.
    source: viking
  - id: shaft-runs-forwards
    when: {rotation: correct}
    then: {wrong_rotation: rules_out}
    because: The shaft turns with the arrow.
    source: viking
  - id: turns-but-no-flow
    when: {rotation: [correct, reversed], flow: none}
    then: {stalled: contradicts, drive_fault: unlikely}
    signal: start
    because: The pump's shaft turns, so it is being driven.
    source: physics
  - id: shaft-does-not-turn
    when: {rotation: not_turning}
    then:
      telltale: [stalled, drive_fault]
      strong: [broken_shaft, scale]
    otherwise: unlikely
    sign: shaft at rest
    signal: start
    stalled: yes
    because: The shaft does not turn with the power on, so the pump is jammed or not being driven.
    source: judgement

  - id: shaft-free
    when: {shaft_by_hand: free}
    then:
      against: [bearing_failure]
      unlikely: [debris_in_pump, scale, rubbing]
    signal: shaft
    because: The shaft turns freely by hand.
    source: judgement
  - id: free-but-stalled
    when: {shaft_by_hand: free, rotation: not_turning}
    then: {debris_in_pump: contradicts}
    signal: shaft
    because: The pump is free, so it is not what holds the motor.
    source: judgement
  - id: shaft-rough
    when: {shaft_by_hand: rough}
    then:
      telltale: [binding, bearing_failure, debris_in_pump]
      some: [pump_worn, cold_liquid]
    sign: stiff shaft
    because: The shaft is rough or stiff by hand.
    source: viking-wear; hiteam
  - id: shaft-stuck
    when: {shaft_by_hand: stuck}
    then:
      telltale: [debris_in_pump]
      strong: [binding, bearing_failure]
      some: [pump_worn, water_in_fuel]
      unlikely: [motor_fault, drive_fault, control_fault]
    sign: stuck shaft
    stalled: yes
    because: The shaft cannot be turned by hand, which would stall a sound motor.
    source: judgement

  - id: drive-faulty
    when: {drive: [slipping, broken]}
    then: {drive_fault: confirms}
    because: The belt or coupling is {drive}.
    source: gasboy; nora
  - id: drive-good
    when: {drive: good}
    then: {drive_fault: rules_out}
    because: The belt or coupling was found good.
    source: gasboy
  - id: supply-bad
    when: {supply_voltage: bad}
    then: {motor_fault: confirms}
    because: The supply voltage is wrong or a phase is missing.
    source: judgement
  - id: supply-good
    when: {supply_voltage: good}
    then: {motor_fault: against}
    because: The supply is good, which leaves only the motor itself.
    source: judgement
  - id: phases-out-of-balance
    when: {current_imbalance: 10% to 50%}
    then: {motor_fault: strong}
    sign: unequal currents
    warn: yes
    because: The phases are {current_imbalance} out of balance, and over 10% overheats a three-phase motor.
    source: franklin-aim
    examples:
      fires: [{motor_current: 12/12/15 A}]
      silent: [{motor_current: 33/29/34 A}]
  - id: a-phase-is-lost
    when: {current_imbalance: ">= 50%"}
    then: {motor_fault: telltale}
    sign: a lost phase
    warn: yes
    because: The currents are {current_imbalance} out of balance. If the motor is three-phase, it has lost a phase and
      will burn out if it is left running.
    source: franklin-aim; judgement
    examples:
      fires: [{motor_current: 19/19/0 A}]
      silent: [{motor_current: 19/19/0 A, power_supply: one_phase}]
  - id: bearing-hot
    when: {bearings: hot}
    then:
      telltale: [bearing_failure, lubrication]
      strong: [misalignment]
      some: [pipe_strain]
    because: A bearing runs hot.
    source: viking-wear
  - id: bearings-cool
    when: {bearings: normal}
    then: {bearing_failure: unlikely, lubrication: unlikely}
    because: No bearing runs hot.
    source: viking-wear
  - id: alignment-out
    when: {alignment: out}
    then: {misalignment: confirms}
    because: The alignment was measured, and is out.
    source: viking-wear
  - id: alignment-good
    when: {alignment: good}
    then: {misalignment: rules_out}
    because: The alignment was measured, and is good.
    source: viking-wear
  - id: mounting-loose
    when: {mounting: loose}
    then: {loose_mounting: confirms}
    because: The mounting was found loose.
    source: judgement
  - id: mounting-tight
    when: {mounting: tight}
    then: {loose_mounting: rules_out}
    because: The hold-down bolts are tight.
    source: judgement

  - id: spectrum-once-per-turn
    when: {vibration_pattern: once_per_turn}
    then:
      telltale: [unbalance]
      strong: [resonance, bent_shaft]
      some: [loose_mounting, drive_fault, debris_in_pump]
      against: [bearing_failure]
    because: A peak at running speed fits unbalance, and looseness, a coupling or resonance too.
    source: judgement, from trade practice
  - id: spectrum-twice-axial
    when: {vibration_pattern: twice_axial}
    then:
      telltale: [misalignment]
      strong: [pipe_strain, bent_shaft]
      against: [unbalance]
    because: Axial vibration at twice running speed comes from the coupling.
    source: judgement, from trade practice
  - id: spectrum-harmonics
    when: {vibration_pattern: harmonics}
    then: {loose_mounting: telltale, pump_worn: some, unbalance: against}
    because: A long row of harmonics is looseness.
    source: judgement, from trade practice
  - id: spectrum-bearing-tones
    when: {vibration_pattern: bearing_tones}
    then: {bearing_failure: telltale, unbalance: against}
    because: High tones that are not multiples of the speed come from a bearing.
    source: judgement, from trade practice
  - id: spectrum-broadband
    when: {vibration_pattern: broadband}
    then: {shaking: unlikely}
    because: A raised floor with no peak comes from the liquid, not from the machine.
    source: judgement, from trade practice

  - id: speed-too-high
    when: {speed_ratio: ">= 110%"}
    then: {overspeed: confirms}
    because: The pump turns at {speed}, {speed_ratio} of its rating.
    source: judgement
    examples:
      fires: [{speed_ratio: 130%}]
      silent: [{speed_ratio: 103%}]
  - id: speed-not-high
    when: {speed_ratio: "< 105%"}
    then: {overspeed: rules_out}
    because: The pump turns at {speed_ratio} of its rated speed.
    source: judgement
  - id: speed-too-low
    when: {speed_ratio: 5% to 88%}
    unless: [{flow: normal}, {variable_speed: yes}]
    then:
      telltale: [drive_fault, motor_fault, underspeed]
      strong: [control_fault]
    because: The pump turns at only {speed_ratio} of its rated speed.
    source: judgement
  - id: speed-right
    when: {speed_ratio: ">= 95%"}
    then: {drive_fault: unlikely, motor_fault: unlikely, underspeed: contradicts}
    because: The pump keeps up its speed, so the drive and motor are doing their job.
    source: judgement

  - id: motor-load-normal
    when: {motor_load: normal}
    then:
      against: [binding, held_back, liquid_carryover, wrong_rotation]
      unlikely: [motor_fault, dry, uncoupled, runout, overspeed, seal_flow_high, back_pressure]
    because: The motor's load is as usual, and this fault would change it.
    source: viking; judgement

  - id: opened-and-worn
    when: {pump_internals: worn}
    then: {pump_worn: confirms}
    because: The pump was opened, and is worn.
    source: viking-wear
  - id: opened-and-fouled
    when: {pump_internals: debris}
    then: {debris_in_pump: confirms}
    because: The pump was opened, and is jammed or fouled.
    source: judgement
  - id: opened-and-sound
    when: {pump_internals: good}
    then: {pump_worn: rules_out, debris_in_pump: rules_out, scale: rules_out}
    because: The pump was opened, and is sound and clean.
    source: judgement
  - id: duty-beyond-rating
    when: {duty: beyond}
    then: {beyond_rating: confirms}
    because: The duty is beyond the pump's rating.
    source: viking-wear; sihi
  - id: duty-within-rating
    when: {duty: within}
    then: {beyond_rating: rules_out}
    because: The duty is within the pump's rating.
    source: viking-wear; sihi

  - id: strainer-found-clogged
    when: {strainer: clogged}
    then: {strainer_clogged: confirms}
    because: The strainer was found clogged.
    source: viking
  - id: strainer-found-clean
    when: {strainer: [clean, none]}
    then: {strainer_clogged: rules_out}
    because: The strainer is clean, or there is none.
    source: viking
  - id: suction-valve-throttled
    when: {suction_valves: throttled}
    then: {suction_blocked: confirms}
    because: A suction valve is partly or fully shut.
    source: viking
  - id: discharge-valve-throttled
    when: {discharge_valves: throttled}
    unless: {pump_type: centrifugal}
    then: {discharge_blocked: confirms, back_pressure: confirms}
    because: A discharge valve is partly or fully shut.
    source: viking

  - id: cured-by-the-fix
    when: {after_fix: cured}
    then: {another_fault: contradicts}
    because: Putting right what was found cured it.
    source: judgement
  - id: not-cured-by-the-fix
    when: {after_fix: still_faulty}
    then: {another_fault: telltale}
    warn: yes
    because: There is still trouble after the fix, so look for a second fault.
    source: judgement
