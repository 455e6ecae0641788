causes:
  discharge_blocked:
    title: Outlet restricted
    pumps: {dispenser: common, rotary: usual, centrifugal: usual}
    inspect:
      - {text: Check that every discharge valve is fully open., minutes: 2, fact: discharge_valves}
      - {text: "Lock out and relieve the pressure, then check the outlet filter.", minutes: 12, fact: discharge_filter}
      - {text: "Time the flow after swapping the nozzle, breakaway and hose in turn; then check the meter and control valve.", minutes: 20, fact: discharge_line, pumps: [dispenser]}
      - {text: Gauge along the line to find where the pressure drops., minutes: 20, fact: discharge_line, pumps: [rotary, centrifugal]}
    fix:
      - Open the valve, or replace the filter or the part that holds the flow back.
      - {text: Leave the relief valve's setting alone; it is protecting the pump., pumps: [dispenser, rotary]}
  relief_valve_open:
    title: Relief or bypass valve open
    pumps: {dispenser: usual, rotary: usual}
    inspect:
      - {text: "Feel for flow through it with the outlet open; then lock out, relieve the pressure, and inspect the poppet and spring.", minutes: 12, fact: relief_valve}
    fix:
      - Clean the seat, renew a weak or broken spring, and return it to the maker's setting and no higher.
  pump_worn:
    title: Pump worn
    pumps: {dispenser: usual, rotary: common, centrifugal: common, liquid_ring: usual}
    inspect:
      - {text: "With the relief valve proven, see what vacuum the wetted pump alone pulls in a few seconds.", minutes: 20, fact: blank_off_test, pumps: [dispenser, rotary]}
      - {text: Compare a brief shut-off pressure with the curve., minutes: 10, fact: shutoff_head, pumps: [centrifugal]}
      - {text: "With the seal liquid right and the air bleed open, isolate the pump for a few seconds and read its vacuum.", minutes: 15, fact: blank_off_test, pumps: [liquid_ring]}
      - &open_pump {text: "Lock out, isolate and relieve the pressure, then open the pump.", minutes: 60, fact: pump_internals, costly: yes}
    fix:
      - {text: "Renew the vanes, gears or liner, or exchange the pumping unit.", pumps: [dispenser, rotary]}
      - {text: Renew the impeller and wear rings., pumps: [centrifugal]}
      - {text: "Overhaul it: renew the port plates or impeller, and reset the clearances.", pumps: [liquid_ring]}
      - "Remove what wore it: dirt, dry running or cavitation."
  debris_in_pump:
    title: Pump jammed or fouled
    pumps: {dispenser: rare, rotary: usual, centrifugal: usual, liquid_ring: rare}
    inspect:
      - {text: "Lock out, then turn the shaft by hand.", minutes: 4, fact: shaft_by_hand}
      - *open_pump
    fix:
      - Remove the foreign body or free the rotor, and renew what it damaged.
      - Renew or fit the inlet screen.
  float_valve_fault:
    title: Air eliminator's float stuck
    pumps: {dispenser: rare}
    inspect:
      - {text: See whether fuel comes from the vent while pumping., minutes: 1, fact: vent_overflow}
      - {text: "Lock out and relieve the pressure, then open the float chamber.", minutes: 30, fact: float_valve, costly: yes}
    fix:
      - Free or replace the float and its valve. Leave the vent open.
  gravity_head:
    title: Tank head floods the pump
    pumps: {dispenser: remote}
    inspect:
      - {text: See whether the vent overflows with the pump at rest., minutes: 1, fact: vent_overflow}
      - {text: Shut the tank valve and see whether the overflow stops., minutes: 5}
    fix:
      - Shut the tank valve and contain the spill.
      - Fit or repair the vacuum-opened regulator valve under the pump. Keep the anti-siphon valve in service.
  cutoff_leak:
    title: Burner unit does not shut off
    pumps: {rotary: remote}
    inspect:
      - {text: "Gauge the nozzle port: after shutdown it may drop by a quarter, and must then hold for five minutes.", minutes: 10, fact: cutoff_test}
    fix:
      - Replace the fuel unit. Do not fire the burner while oil lies in the chamber.
  beyond_rating:
    title: Duty beyond the pump's rating
    pumps: {rotary: remote, liquid_ring: rare}
    inspect:
      - {text: Compare the duty with the data sheet or curve., minutes: 10, fact: duty}
      - {text: "Look for broken bushings, a twisted shaft or heat marks.", minutes: 60, costly: yes, pumps: [rotary]}
    fix:
      - Bring the duty within the rating, or fit a pump sized for it.
      - {text: "Below about 100 Torr use two stages; below 25 Torr add an ejector or blower ahead of the pump.", pumps: [liquid_ring]}
  runout:
    title: Too much flow (run-out)
    pumps: {centrifugal: usual}
    inspect:
      - {text: Close the discharge valve a little; noise and current should fall., minutes: 3, fact: throttle_test}
      - {text: Compare the flow with the curve., minutes: 5, fact: measured_flow}
      - {text: Look for a burst line or an open bypass., minutes: 10}
    fix:
      - Throttle the discharge until the flow is back on the curve.
      - For a lasting cure, trim the impeller or slow the pump.
  low_flow_recirculation:
    title: Too little flow (recirculation)
    pumps: {centrifugal: rare}
    inspect:
      - {text: Close the discharge valve a little; it should get louder., minutes: 3, fact: throttle_test}
      - {text: Compare the flow with the best-efficiency flow., minutes: 5, fact: measured_flow}
    fix:
      - Open up to at least 70% of best-efficiency flow, or fit a minimum-flow bypass to the tank.
      - If the demand stays low, slow the pump or fit a smaller one.
