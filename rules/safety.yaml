# When to stop. `because` is what the technician is shown at once.
rules:
  - id: hazard-liquid-leak
    when: {hazard: liquid_leak}
    stop: yes
    because: Liquid is leaking. Stop the pump, shut off its supply, keep ignition sources away and contain the spill.
    source: judgement; cfr, section 280.50
  - id: hazard-vapor-release
    when: {hazard: vapor_release}
    stop: yes
    because: Vapor is escaping. Clear the area, use no flame or switch near it, and stop the pump and its supply from a safe place.
    source: noisy-pump; lpg
  - id: hazard-smoke
    when: {hazard: smoke_or_sparks}
    stop: yes
    then: {motor_fault: strong, drive_fault: some, bearing_failure: some, debris_in_pump: some}
    because: There is smoke or sparking. Cut the power from a safe place, lock it out and clear the area.
    source: judgement

  - id: stop-fuel-boils
    pumps: &liquid [dispenser, rotary, centrifugal]
    when:
      - {expected_margin: "< 0 psi", liquid_is: flammable, vapor_pressure: ">= 1 psia"}
      - {static_margin: "< 0 psi", liquid_is: flammable, vapor_pressure: ">= 1 psia"}
      - {measured_margin: "< 0 psi", liquid_is: flammable, vapor_pressure: ">= 1 psia"}
    unless: [{flow: normal, noise: normal}, {liquid_is: liquefied, expected_margin: ">= 0 psi"}]
    stop: yes
    because: The fuel boils at the inlet, and the pump is moving flammable vapor. Stop it and keep ignition sources away.
    source: noisy-pump
    examples:
      fires: [{expected_margin: -0.5 psi, liquid_is: flammable, vapor_pressure: 9 psia}]
      silent: [{expected_margin: -5 psi, liquid_is: flammable, vapor_pressure: 0.01 psia}]
  - id: stop-fuel-near-boiling
    pumps: *liquid
    when:
      - {noise: gravel, expected_margin: 0 psi to safe_margin, liquid_is: flammable, vapor_pressure: ">= 1 psia"}
      - {noise: gravel, static_margin: 0 psi to safe_margin, liquid_is: flammable, vapor_pressure: ">= 1 psia"}
      - {noise: gravel, measured_margin: 0 psi to safe_margin, liquid_is: flammable, vapor_pressure: ">= 1 psia"}
    unless: [{liquid_is: liquefied}, {expected_margin: "< 0 psi"}, {measured_margin: "< 0 psi"}]
    stop: yes
    because: The fuel is at its boiling point at the inlet, and the pump sounds as if it is boiling. Stop it and keep ignition sources away.
    source: noisy-pump; judgement, for the cushion
    examples:
      fires: [{noise: gravel, measured_margin: 0.06 psi, liquid_is: flammable, vapor_pressure: 8.7 psia}]
      silent: [{noise: gravel, measured_margin: 2 psi, liquid_is: flammable, vapor_pressure: 8.7 psia}]
  - id: stop-signs-of-vapor-lock
    pumps: [dispenser]
    when: {liquid_is: volatile, noise: gravel, worse_when: hot, flow: not normal}
    unless: {vapor_share: known}
    stop: yes
    because: These are the signs of boiling fuel, which vents flammable vapor. Stop the pump until the margin has been worked out.
    source: noisy-pump
  - id: warn-vapor-at-the-vent
    pumps: [dispenser]
    when: {air_in_discharge: yes}
    unless: [{liquid_is: involatile}, {line_at_limit: yes}]
    warn: yes
    because: What blows from the vent may be flammable vapor. Run the pump only briefly, with no flame or spark near.
    source: noisy-pump
  - id: warn-may-be-boiling
    pumps: [dispenser]
    when: {liquid_is: volatile, noise: gravel}
    unless: [{vapor_share: known}, {measured_margin: known}, {worse_when: hot}, {air_in_discharge: yes}]
    warn: yes
    because: This noise can be boiling fuel. Run the pump only briefly, with no flame or spark near.
    source: noisy-pump
  - id: stop-fuel-from-vent
    pumps: [dispenser]
    when: {vent_overflow: [running, at_rest]}
    stop: yes
    because: Fuel is spilling from the air eliminator. Stop the pump, shut off its supply and contain the spill.
    source: judgement
  - id: stop-water-in-fuel
    pumps: [dispenser]
    when: {water_in_tank: yes}
    stop: yes
    because: There is water in the tank. Stop selling from it until the fuel has been checked.
    source: cim
  - id: stop-leaking-line
    pumps: [dispenser]
    when: {holds_vacuum: no, check_valve: seats}
    stop: yes
    because: The line leaks with a sound check valve, so fuel may be escaping underground. Take it out of service and tell the owner, who must report it.
    source: ccr; cfr, section 280.50
  - id: stop-damaging-vibration
    when: {zone_d_ratio: ">= 100%"}
    stop: yes
    because: Vibration of {vibration_velocity} is in zone D, where it does damage. Stop the pump.
    source: iso-vibration
    examples:
      fires: [{zone_d_ratio: 130%}]
      silent: [{zone_d_ratio: 80%}]
  - id: warn-plan-repair
    when: {zone_c_ratio: ">= 100%", zone_d_ratio: "< 100%"}
    warn: yes
    because: Vibration of {vibration_velocity} is in zone C. Plan a repair.
    source: iso-vibration
  - id: warn-overload
    when: {load_ratio: ">= 115%"}
    warn: yes
    because: The motor draws {load_ratio} of its rated current. Do not keep running or resetting it.
    source: judgement
  - id: warn-running-dry
    pumps: *liquid
    when: {flow: none}
    unless: {rotation: not_turning}
    warn: yes
    because: With no flow a pump overheats. Run it only briefly, and let it cool before opening it.
    source: judgement
