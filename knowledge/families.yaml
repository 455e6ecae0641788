# The kinds of pump. The engine and the screens know nothing of them but what is written here.
questions:
  pump_type:
    label: Kind of pump
    prompt: What kind of pump is it?
    why: It decides which questions and causes apply.
    minutes: 0.1
    opening: 1
    lasting: yes

families:
  dispenser:
    label: "Dispenser: a service-station suction pump"
    aliases: [suction_dispenser, fuel_dispenser, suction_pump]
    healthy: &healthy {flow: normal, noise: normal}
    margins: [measured_margin, expected_margin, static_margin]
    plotted: &calculated [expected_margin, static_margin, measured_margin]
    budget:
      - {label: Atmosphere, value: atmospheric_pressure, role: level}
      - {label: Lift, value: static_vacuum, role: loss}
      - {label: Friction, value: friction_vacuum, role: loss}
      - {label: Unexplained, value: excess_vacuum, role: loss}
      - {label: At inlet, value: inlet_pressure, role: level}
      - {label: Boils at, value: vapor_pressure, role: limit}
    budget_kinds: &psi {level: absolute, loss: pressure}

  rotary:
    label: "Rotary: vane, gear, lobe, screw, LPG or burner unit"
    aliases: [gear, vane, lobe, screw, positive_displacement]
    healthy: *healthy
    margins: [measured_margin, expected_margin, static_margin]
    plotted: *calculated
    budget: &tank_budget
      - {label: On liquid, value: surface_pressure, role: level}
      - {label: Lift, value: static_vacuum, role: loss}
      - {label: Friction, value: friction_vacuum, role: loss}
      - {label: Unexplained, value: excess_vacuum, role: loss}
      - {label: At inlet, value: inlet_pressure, role: level}
      - {label: Boils at, value: vapor_pressure, role: limit}
    budget_kinds: *psi

  centrifugal:
    label: Centrifugal
    aliases: []
    healthy: *healthy
    margins: [npsh_margin, measured_margin, expected_margin, static_margin]
    plotted: [npsh_margin, expected_margin, static_margin, measured_margin]
    budget: *tank_budget
    budget_kinds: *psi

  liquid_ring:
    label: Liquid-ring vacuum pump
    aliases: [liquidring, liquid_ring_vacuum_pump, water_ring]
    healthy: *healthy
    temperature: seal_inlet_temperature
    margins: [cavitation_margin, target_margin]
    plotted: [cavitation_margin, target_margin]
    budget:
      - {label: Target, value: wanted_pressure, role: level}
      - {label: Usual, value: normal_pressure, role: level}
      - {label: At inlet, value: process_pressure, role: level}
      - {label: Cavitates, value: cavitation_limit, role: limit}
    budget_kinds: {level: low_pressure, loss: low_pressure}
