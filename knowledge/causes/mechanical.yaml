groups:
  mechanical: [misalignment, unbalance, bearing_failure, loose_mounting]
  not_driven: [drive_fault, motor_fault, wrong_rotation]

causes:
  wrong_rotation:
    title: Pump runs backwards
    pumps: {dispenser: rare, rotary: rare, centrifugal: usual, liquid_ring: rare}
    inspect:
      - {text: "With the pump full, bump the motor and compare with the arrow.", minutes: 2, fact: rotation}
    fix:
      - Lock out, and have an electrician swap two phases or reconnect the motor to its diagram.
  overspeed:
    title: Pump runs too fast
    pumps: {dispenser: remote, rotary: rare, centrifugal: remote, liquid_ring: remote}
    inspect:
      - {text: Measure the shaft's speed and compare it with the pump's nameplate., minutes: 4, fact: speed}
    fix:
      - Restore the right pulleys, motor or drive setting.
  drive_fault:
    title: Belt or coupling fault
    pumps: {dispenser: usual, rotary: usual, centrifugal: rare, liquid_ring: rare}
    inspect:
      - {text: "Lock out, then check the belt's tension, or the coupling and its key.", minutes: 4, fact: drive}
    fix:
      - With the power locked out, replace the belt, insert or key.
      - Tension a belt to the maker's figure; too tight ruins the bearings.
  motor_fault:
    title: Motor or supply fault
    pumps: {dispenser: usual, rotary: usual, centrifugal: usual, liquid_ring: rare}
    inspect:
      - {text: "Check every breaker and fuse, and the voltage under load.", minutes: 8, fact: supply_voltage}
      - {text: "Lock out, then turn the shaft by hand; it should be free.", minutes: 4, fact: shaft_by_hand}
      - {text: "Have the capacitor, voltage selector and windings tested.", minutes: 20}
    fix:
      - Have an electrician restore the supply, or replace the capacitor or motor.
      - Find why an overload tripped before resetting it.
  misalignment:
    title: Shafts out of line
    pumps: {dispenser: remote, rotary: usual, centrifugal: usual, liquid_ring: rare}
    inspect:
      - {text: "Lock out, then measure the alignment.", minutes: 30, fact: alignment}
      - {text: Look for rubber dust or one-sided wear at the coupling or belt., minutes: 4}
    fix:
      - Realign, and support the pipes so that they do not pull on the pump.
  unbalance:
    title: Rotor out of balance
    pumps: {dispenser: remote, rotary: remote, centrifugal: rare, liquid_ring: remote}
    inspect:
      - {text: Look for a radial peak at running speed., minutes: 14, fact: vibration_pattern}
      - {text: "Lock out, then look for deposits or damage on the fan, pulley and coupling.", minutes: 10}
    fix:
      - Clean the rotating parts, renew any that are damaged, and balance them.
  bearing_failure:
    title: Bearing failing
    pumps: {dispenser: usual, rotary: usual, centrifugal: common, liquid_ring: usual}
    inspect:
      - {text: Compare the bearing housings for heat and noise., minutes: 2, fact: bearings}
      - {text: "Lock out, then turn and rock the shaft.", minutes: 4, fact: shaft_by_hand}
    fix:
      - Replace the bearing, and check lubrication, belt tension and alignment.
  loose_mounting:
    title: Mounting loose
    pumps: {dispenser: rare, rotary: rare, centrifugal: rare, liquid_ring: rare}
    inspect:
      - {text: Try every hold-down bolt and look for a cracked base., minutes: 4, fact: mounting}
    fix:
      - Shim any soft foot, tighten the bolts, and check the alignment afterwards.
