# Inspections are shown quickest first; list the most direct check first here. How often each cause
# is the fault, and the minutes, are our own judgement.
groups:
  restriction: [suction_blocked, strainer_clogged, vent_blocked]
  cavitation: [vapor_lock, suction_overloaded, no_vapor_return]
  air: [air_leak, tank_low, lost_prime]

causes:
  vapor_lock:
    title: Vapor lock (the liquid boils)
    pumps: {dispenser: common, rotary: usual, centrifugal: usual}
    worked_out: [static_margin]
    inspect:
      - {text: Measure the liquid's temperature at the pump., minutes: 3, fact: temperature}
      - {text: Measure the lift from the liquid's surface to the pump., minutes: 4, fact: lift}
      - {text: Look for a shallow or sunlit line and find out which season's fuel is in the tank., minutes: 5, pumps: [dispenser]}
      - {text: "Look for heat pickup: sun on the line, or a bypass that returns to the inlet.", minutes: 5, pumps: [rotary, centrifugal]}
    fix:
      - {text: Stop the pump and leave it off until the fuel is cooler; it vents flammable vapor., pumps: [dispenser]}
      - Fill the tank, to cut the lift.
      - Cool the liquid, and shade or insulate the line.
      - {text: Ask the supplier for fuel of lower RVP., when: {liquid: [gasoline, e10]}, pumps: [dispenser]}
      - {text: "If it keeps returning, convert to a submersible pump.", pumps: [dispenser]}
      - {text: "For a liquefied gas: put the pump 4 ft or more below the liquid, use oversize pipe and full-bore valves, and return the bypass to the tank.", when: {liquid_is: liquefied}, pumps: [rotary, centrifugal]}
      - {text: "Raise the supply's level or pressure, or lower the pump.", pumps: [rotary, centrifugal]}
  suction_overloaded:
    title: Too much lift or friction
    pumps: {dispenser: rare, rotary: usual, centrifugal: usual}
    worked_out: [expected_margin]
    inspect:
      - {text: Measure the lift., minutes: 4, fact: lift}
      - {text: "Check the bore, length and fittings of the suction line against the design.", minutes: 10}
    fix:
      - Keep the tank fuller, or reduce the flow. The line is clear, so there is no blockage to look for.
      - Shorten or enlarge the suction line, and remove needless fittings.
      - {text: "Aim for at most 10 ft of lift and 50 ft of run, or convert to a submersible pump.", pumps: [dispenser]}
      - {text: Lower the pump or move it nearer the tank., pumps: [rotary, centrifugal]}
  suction_blocked:
    title: Suction line blocked
    pumps: {dispenser: usual, rotary: usual, centrifugal: usual, liquid_ring: rare}
    inspect:
      - {text: Compare the inlet vacuum with the calculation before looking for a blockage., minutes: 5, fact: suction_gauge, pumps: &liquid [dispenser, rotary, centrifugal]}
      - {text: Check that every suction valve is fully open., minutes: 2, fact: suction_valves}
      - {text: Compare the vacuum at the pump with that at the process., minutes: 8, fact: process_vacuum_check, pumps: [liquid_ring]}
      - {text: "Gauge each side of the check valve, other valves and any hose.", minutes: 20, fact: suction_line, pumps: *liquid}
      - {text: "Look for a kinked or collapsed hose, a fouled intake, or a high spot that traps vapor.", minutes: 10, pumps: *liquid}
      - {text: "Open up or expose the line only at the place where the gauges put the loss.", minutes: 240, costly: yes, pumps: *liquid}
    fix:
      - Open, free or replace the valve, or clear the obstruction where it was found.
      - {text: "Replace a collapsed hose, and relay any high spot so that the line rises steadily to the pump.", pumps: *liquid}
      - {text: "Clear a burner line with a hand suction pump, never with pressure.", when: {burner_system: not none, liquid_is: fuel}, pumps: [rotary]}
  strainer_clogged:
    title: Suction strainer clogged
    pumps: {dispenser: common, rotary: common, centrifugal: common, liquid_ring: rare}
    inspect:
      - {text: "Lock out and isolate, then pull the strainer or suction filter.", minutes: 12, fact: strainer}
    fix:
      - Clean or replace the element, and renew its gasket.
      - Find where the dirt comes from, or it will clog again.
  vent_blocked:
    title: Tank vent blocked
    pumps: {dispenser: rare, rotary: rare, centrifugal: remote}
    inspect:
      - {text: Ease the fill cap just after pumping and listen for air rushing in., minutes: 3, fact: tank_vent}
      - {text: "Look at the vent cap for ice, nests or a stuck valve.", minutes: 8}
    fix:
      - Clear the vent pipe, or replace its pressure-vacuum cap.
      - Refit the fill cap; it is not a vent.
  air_leak:
    title: Air leak on the suction side
    pumps: {dispenser: common, rotary: common, centrifugal: common}
    inspect:
      - {text: Look for air at the outlet or the air eliminator's vent., minutes: 1, fact: air_in_discharge}
      - {text: Check that the tank is not so low that the inlet draws air., minutes: 3, fact: tank_level}
      - {text: "Grease each exposed suction joint, the strainer lid and the shaft seal in turn.", minutes: 15, fact: suction_joints}
      - {text: Feed the pump from a test can; a cure puts the leak in the line., minutes: 25, fact: test_can, pumps: [dispenser, rotary]}
      - {text: Have the isolated line tested for tightness., minutes: 60, fact: holds_vacuum, costly: yes}
    fix:
      - Remake the leaking joint, or renew the gasket or shaft seal.
      - {text: "On a burner line use flare fittings only, and no PTFE tape.", when: {burner_system: not none, liquid_is: fuel}, pumps: [rotary]}
      - {text: "If air persists with a sound check valve and tight exposed joints, presume a buried leak: take the line out of service and have it tested. A US owner must report a suspected release within 24 hours.", pumps: [dispenser]}
  tank_low:
    title: Tank low, inlet drawing air
    pumps: {dispenser: usual, rotary: usual, centrifugal: usual}
    inspect:
      - {text: Check the level directly and compare it with the inlet's height., minutes: 3, fact: tank_level}
      - {text: Look for a vortex over the inlet., minutes: 5, pumps: [rotary, centrifugal]}
    fix:
      - Fill the tank, then prime the pump.
      - Check that the suction stub reaches as deep as it should.
      - {text: Submerge the inlet further or fit a vortex breaker., pumps: [rotary, centrifugal]}
  lost_prime:
    title: Pump has lost its prime
    pumps: {dispenser: rare, rotary: usual, centrifugal: usual}
    inspect:
      - {text: "With the pump stopped and cool, check that it is full of liquid.", minutes: 5, fact: primed}
      - {text: Check that the tank has not run low., minutes: 3, fact: tank_level}
    fix:
      - Fill the pump and vent the air, as the maker describes. Do not let it run dry.
      - If it loses prime again, look for a leaking check valve or joint.
  check_valve_leak:
    title: Check valve leaks back
    pumps: {dispenser: usual, rotary: rare, centrifugal: rare}
    inspect:
      - {text: Ask whether only the first run after standing is late., minutes: 1, fact: holds_prime}
      - {text: "Lock out, inspect the check valve's seat, and see whether it holds.", minutes: 25, fact: check_valve}
    fix:
      - Clean or replace the check valve, in the same place.
      - {text: "Keep to one valve, right under the pump: another further down would let a broken line spill.", pumps: [dispenser]}
  cold_liquid:
    title: Liquid too cold or thick
    pumps: {dispenser: remote, rotary: rare, centrifugal: remote}
    inspect:
      - {text: Measure the liquid's temperature., minutes: 3, fact: temperature}
      - {text: Look for wax or ice in a sample and on the filter., minutes: 4, fact: liquid_look}
    fix:
      - Warm the liquid, the line and the pump, without a flame.
      - {text: Change a waxed filter and ask for a winter or No. 1 blend., when: {liquid_is: waxy}}
      - {text: "Run the pump slower until it is warm, or use a lighter grade.", pumps: [rotary, centrifugal]}
  water_in_fuel:
    title: Water in the fuel
    pumps: {dispenser: rare, rotary: rare}
    leads_to: [discharge_blocked, strainer_clogged]
    inspect:
      - {text: Stick the tank with water-finding paste rated for this fuel., minutes: 5, fact: water_in_tank}
      - {text: Draw a sample into a clear jar and let it settle., minutes: 3, fact: liquid_look}
    fix:
      - Stop using the fuel, have the water pumped off, and change the filters.
      - Find how it got in. Unexplained water in a US underground tank must be reported within 24 hours.
  no_vapor_return:
    title: No vapor return to the tank
    pumps: {rotary: usual, centrifugal: remote}
    inspect:
      - {text: Check that the vapor line and its valves are open., minutes: 2, fact: vapor_return}
      - {text: "Read both tanks while pumping: the supply falls and the receiver rises.", minutes: 5}
    fix:
      - Open or fit the vapor-return line; leave that work to staff qualified for the gas.
      - Until then pump slower, at no more than about 2.5% of the tank's volume a minute.
