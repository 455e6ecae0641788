# The first question. diagnose/interview/opening.py repeats the commonest machines, to draw them at once.
questions:
  machine:
    label: Machine
    prompt: What is it?
    why: It decides which questions and causes apply, and what is safe.
    choices:
      station_turbine: "Station turbine: in the tank, feeding dispensers"
      station_suction: "Dispenser: with its own suction pump"
      fuel_transfer: "Fuel transfer pump: farm, fleet, truck or terminal"
      lpg_transfer: "LPG pump: propane, butane or ammonia"
      oil_burner: "Oil burner: its fuel unit"
      water_supply: "Water supply pump: jet, booster or irrigation"
      process_centrifugal: "Plant centrifugal: end-suction, split-case or multistage"
      hydraulic: "Hydraulic pump: power unit, mobile plant or steering"
      submersible: "Submersible pump: in a well or a sump"
      pool: "Pool pump: pool or spa"
      circulator: "Circulator: a closed heating or chilled loop"
      engine_feed: "Engine pump: its fuel or lube pump"
      process_rotary: "Plant rotary: gear, lobe, screw or progressive cavity"
      boiler_feed: "Boiler feed pump: feedwater or condensate"
      sewage: "Sewage pump: a lift station, wet or dry"
      vertical_turbine: "Vertical turbine: line-shaft or canned"
      fire: Fire pump
      ring_vacuum: "Liquid ring: vacuum pump or compressor"
      other: Something else
    offer: [station_turbine, station_suction, fuel_transfer, lpg_transfer, oil_burner, water_supply,
            process_centrifugal, hydraulic, other]
    ask_unless: {pump_type: known}
    does: asks
    input: yes
    minutes: 0.1
    opening: 1
    lasting: yes
