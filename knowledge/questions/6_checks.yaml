questions:
  rotation:
    label: Rotation
    prompt: Which way does the pump's shaft turn?
    why: A pump that is stopped or backwards explains everything else.
    how: Bump the motor and compare with the arrow. Keep the guard on.
    choices: {correct: With the arrow, reversed: Backwards, not_turning: It does not turn}
    running: yes
    minutes: 2
  shaft_by_hand:
    label: Shaft by hand
    prompt: How does the shaft turn by hand?
    why: It tells a jammed pump from a dead motor, and finds rough bearings.
    how: Lock out the power first.
    choices: {free: Freely, rough: Rough or stiff, stuck: It is stuck}
    minutes: 4
  drive:
    label: Belt or coupling
    prompt: How is the belt or coupling?
    why: A slipping drive turns the pump slowly; a broken one, not at all.
    how: Lock out the power before you touch it.
    choices: {good: Good, slipping: Slack or slipping, broken: Broken}
    minutes: 4
  supply_voltage:
    label: Supply voltage
    prompt: Is the voltage right on every phase?
    why: A lost phase or low voltage makes a motor hum, slow down or trip.
    how: Check the breakers, then measure under load if you are qualified to.
    choices: {good: "Yes", bad: "No"}
    tool: meter
    minutes: 6
  bearings:
    label: Bearings
    prompt: Is a bearing hot?
    why: A failing bearing heats its own housing.
    how: Compare the housings with each other, with care.
    choices: {normal: "No", hot: "Yes"}
    minutes: 2
  mounting:
    label: Mounting
    prompt: Are the hold-down bolts tight?
    why: A loose foot makes any pump shake.
    how: Try each with a wrench, and look for a cracked base.
    choices: {tight: Tight, loose: Loose}
    minutes: 4
  alignment:
    label: Alignment
    prompt: Are the shafts or pulleys in line?
    why: Misalignment shakes the set and ruins seals and bearings.
    how: Lock out, then measure.
    choices: {good: In line, out: Out of line}
    tool: alignment_kit
    minutes: 25
  strainer:
    label: Strainer
    prompt: How is the suction strainer or filter?
    why: It is the commonest restriction, and the easiest to clear.
    how: Lock out, isolate and relieve the pressure before opening it.
    choices: {clean: Clean, clogged: Clogged, none: There is none}
    aliases: {dirty: clogged, blocked: clogged}
    minutes: 12
  suction_valves:
    label: Suction valves
    prompt: Is every suction valve fully open?
    why: A half-shut valve looks just like a blocked line.
    choices: {open: "Yes", throttled: "No, one is partly or fully shut"}
    aliases: {closed: throttled, shut: throttled}
    minutes: 2
    variants:
      dispenser: {how: "Include the shear valve, and any anti-siphon or solenoid valve."}
  discharge_valves:
    label: Discharge valves
    prompt: Is every discharge valve fully open?
    why: A half-shut valve holds the flow back.
    choices: {open: "Yes", throttled: "No, one is partly or fully shut"}
    aliases: {closed: throttled, shut: throttled}
    minutes: 2
  discharge_filter:
    label: Discharge filter
    pumps: &liquid [dispenser, rotary, centrifugal]
    prompt: How is the filter after the pump?
    why: It is the commonest outlet restriction.
    how: Lock out and relieve the pressure before opening it.
    choices: {clean: Clean, clogged: Clogged, none: There is none}
    aliases: {dirty: clogged, blocked: clogged}
    minutes: 12
  tank_level:
    label: Tank level
    pumps: *liquid
    prompt: How much is in the supply tank?
    why: A low tank lets air into the inlet.
    how: Check it directly; do not trust the level gauge alone.
    choices: {ok: Plenty, low: "Low, near the inlet", empty: "Empty, or below the inlet"}
    aliases: {full: ok}
    minutes: 3
  tank_vent:
    label: Tank vent
    pumps: *liquid
    prompt: Does air rush in when you ease the fill cap?
    why: With a blocked vent, the pump pulls a vacuum on the whole tank.
    how: Try it just after pumping, and only on an unpressurized tank.
    choices: {clear: "No", blocked: "Yes, or the flow comes back"}
    ask_unless: [{liquid_is: liquefied}, {tank_pressure: known}]
    minutes: 3
  primed:
    label: Primed
    pumps: *liquid
    prompt: Is the pump full of liquid?
    why: A pump full of air moves nothing.
    how: With the pump stopped and cool, ease the bleed or priming plug.
    ask_unless: {liquid_is: liquefied}
    minutes: 5
  holds_prime:
    label: Holds prime
    pumps: *liquid
    prompt: Does it deliver at once after standing overnight?
    why: If not, the line drains back while it is idle.
    how: Ask the operator about the first run of the day.
    ask_unless: {flow: none}
    minutes: 1
  water_in_tank:
    label: Water in the tank
    pumps: *liquid
    prompt: Is there water at the bottom of the tank?
    why: Water plugs filters, and spoils ethanol blends.
    how: Stick the tank with paste that is rated for this fuel.
    ask_unless: [{liquid_is: not fuel}, {liquid_is: liquefied}]
    tool: water_paste
    minutes: 5
  relief_valve:
    label: Relief valve
    pumps: [dispenser, rotary]
    prompt: Is the relief or bypass valve passing, with the outlet open?
    why: Liquid that goes round the pump does not reach the outlet.
    how: Listen and feel for flow. To see the poppet, lock out and relieve the pressure.
    choices: {closed: "No, it is seated", open: "Yes, it is bypassing"}
    minutes: 12
  test_can:
    label: Test can
    pumps: [dispenser, rotary]
    prompt: Does it pump well from a can, through a short hose?
    why: It settles whether the fault is in the pump or in the line and tank.
    how: Use an approved, bonded container, away from any ignition source.
    choices: {cured: "Yes, that cures it", same: "No, it is the same"}
    ask_unless: {liquid_is: liquefied}
    tool: test_can
    running: yes
    minutes: 20
  blank_off_test:
    label: Blank-off test
    prompt: What vacuum does the pump alone pull?
    why: It tests the pump apart from the line.
    how: Wet the pump, blank its inlet and run it for a few seconds only.
    choices: {good: "Good, 15 inHg or more", weak: Weak}
    tool: vacuum_gauge
    running: yes
    minutes: 20
    ask_unless: [{pump_type: centrifugal}, {liquid_is: liquefied}]
    variants:
      liquid_ring:
        prompt: Does the pump reach its vacuum when isolated from the system?
        why: It settles whether the fault is in the pump or in the system.
        how: Open the air bleed first, and isolate it for a few seconds only.
        choices: {good: "Yes", weak: "No, it is still weak"}
        minutes: 12
  suction_line:
    label: Suction line
    pumps: *liquid
    prompt: Does the vacuum drop sharply across a valve or length of line?
    why: It finds the obstruction without opening or digging anything.
    how: Gauge each side of the check valve, other valves and any hose.
    choices: {clear: "No", obstructed: "Yes"}
    tool: vacuum_gauge
    running: yes
    minutes: 20
  discharge_line:
    label: Discharge line
    pumps: *liquid
    prompt: Is anything after the pump obstructed?
    why: Nozzles, hoses, meters and check valves all stick or clog.
    how: Gauge each side of a part, or swap it and time the flow.
    choices: {clear: "No", obstructed: "Yes"}
    running: yes
    minutes: 20
  suction_joints:
    label: Suction joints
    pumps: *liquid
    prompt: Does sealing a joint or the shaft seal stop the air?
    why: It finds the leak without opening or digging anything.
    how: Smear grease on each exposed suction joint, lid and the shaft seal in turn.
    choices: {tight: "No", leaking: "Yes"}
    running: yes
    minutes: 15
  check_valve:
    label: Check valve
    pumps: *liquid
    prompt: Does the suction check valve hold?
    why: It keeps the line full while the pump is idle.
    how: Lock out, fill above it and watch the level; inspect its seat.
    choices: {seats: It holds, leaks: It leaks}
    minutes: 25
  holds_vacuum:
    label: Holds vacuum
    prompt: Does the isolated suction line hold a vacuum?
    why: It proves a leak before anyone digs.
    how: This is a tightness test, for a qualified tester.
    costly: yes
    minutes: 60
    variants:
      liquid_ring:
        prompt: Does the system hold its vacuum with the pump isolated and off?
        why: A system that holds has no leak worth hunting.
        how: Isolate it, stop the pump, and watch the gauge for ten minutes.
        costly: no
        minutes: 20
  float_valve:
    label: Float valve
    pumps: [dispenser]
    prompt: Does the air eliminator's float move freely and seat?
    why: Stuck open, it draws air; stuck shut, fuel overflows.
    how: Lock out and relieve the pressure, then open the float chamber.
    choices: {free: "Yes", stuck: "No, it is stuck or sunk"}
    costly: yes
    minutes: 30
  pump_internals:
    label: Inside the pump
    prompt: What do you find inside the pump?
    why: It is the last word on wear and debris.
    how: Lock out, isolate, let it cool and relieve the pressure first.
    choices: {good: Nothing wrong, worn: Worn or broken parts, debris: A foreign body or seizure, scaled: Scale}
    offer: [good, worn, debris]
    costly: yes
    minutes: 60
    variants:
      liquid_ring: {offer: [good, worn, debris, scaled]}
  cutoff_test:
    label: Cutoff test
    pumps: [rotary]
    prompt: After shutdown, does the nozzle-port pressure hold for five minutes?
    why: It may fall by a quarter at most, and must then hold.
    how: Fit the gauge in the nozzle port, run, then switch off.
    choices: {holds: It holds, drops: It keeps falling}
    ask_when: {burner_system: not none}
    tool: pressure_gauge
    running: yes
    minutes: 8
  duty:
    label: Duty against rating
    pumps: [rotary, liquid_ring]
    prompt: Is the duty within the pump's rating?
    why: No repair helps a pump that is too small for the job.
    how: Compare pressure, viscosity and temperature with the data sheet.
    choices: {within: "Yes", beyond: "No"}
    minutes: 10
    variants:
      liquid_ring: {how: Compare the gas load and pressure with the maker's curve.}
  throttle_test:
    label: Throttle test
    pumps: [centrifugal]
    prompt: What happens when you close the discharge valve a little?
    why: Less flow quiets cavitation, worsens recirculation and does nothing to air.
    how: A few turns only, and open it again.
    choices: {quieter: It gets quieter, same: No change, louder: It gets louder}
    ask_when: [{noise: not normal}, {vibration: high}]
    running: yes
    minutes: 3
  shutoff_head:
    label: Shut-off pressure
    pumps: [centrifugal]
    prompt: Does it make its usual pressure with the discharge shut?
    why: A sound, full impeller always makes its shut-off head.
    how: A few seconds only, and never with hot or volatile liquid.
    choices: {normal: "Yes", low: "No, it is lower"}
    ask_unless: [{liquid_is: volatile}, {temperature: "> 140 F"}, {flow: normal}]
    tool: pressure_gauge
    running: yes
    minutes: 6
  after_fix:
    label: After the fix
    prompt: If you have put right what you found, is the pump back to normal?
    why: If it is not, there is a second fault.
    choices: {not_tried: It is not put right yet, cured: "Yes, that cured it", still_faulty: "No, there is still trouble"}
    once_confirmed: yes
    running: yes
    minutes: 2
