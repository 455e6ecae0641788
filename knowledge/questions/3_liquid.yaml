questions:
  liquid:
    label: Liquid
    input: yes
    kind: liquid
    prompt: What liquid is it pumping?
    why: It sets how easily the liquid boils and how hard it is to pull.
    how: Type to search. For one that we lack, choose "other".
    offer: [diesel, fuel_oil, gasoline, lube_oil, propane, water, ammonia, other]
    example: diesel
    lasting: yes
    does: asks
    minutes: 0.2
    variants:
      dispenser:
        prompt: Which fuel is it?
        how: ""
        example: ""
        opening: 7 # so that boiling gasoline is never passed over
        offer: [gasoline, e10, diesel, kerosene, avgas, jet_fuel, other]
      centrifugal: {offer: [water, diesel, gasoline, ammonia, other]}
      liquid_ring:
        label: Seal liquid
        prompt: What is the seal liquid?
        why: Its vapor pressure limits the vacuum.
        offer: [water, iso_vg_22, other]
        default: {answer: water, says: The seal liquid is taken to be water.}
  rvp:
    label: RVP
    input: yes
    pumps: &liquid [dispenser, rotary, centrifugal]
    kind: rvp
    prompt: What is the fuel's Reid vapor pressure?
    why: With temperature, it fixes the pressure at which the fuel boils.
    how: See the delivery slip. If it is not there, the season will do.
    example: "12"
    range: [1 psi, 20 psi]
    error: 0.3 psi
    does: asks
    minutes: 1
  season:
    label: Season of the fuel
    input: yes
    pumps: *liquid
    prompt: In which season was this fuel delivered?
    why: Winter gasoline boils far more easily than summer gasoline.
    choices: {summer: Summer, spring_fall: Spring or fall, winter: Winter}
    aliases: {spring: spring_fall, fall: spring_fall, autumn: spring_fall}
    ask_unless: {rvp: known}
    does: asks
    minutes: 0.2
  temperature:
    label: Temperature
    input: yes
    pumps: *liquid
    kind: temperature
    prompt: How warm is the liquid at the pump?
    why: Warm liquid boils sooner; cold liquid is harder to pull.
    how: Measure at the discharge, as the line may be warmer than the tank.
    example: 78 F
    range: [-200 C, 450 C]
    error: 2 F
    tool: thermometer
    does: looks
    minutes: 1.5
  specific_gravity:
    label: Specific gravity
    input: yes
    kind: gravity
    prompt: What is the liquid's specific gravity, or its density?
    why: It turns height into pressure.
    how: See section 9 of its safety data sheet.
    example: "0.88"
    range: [0.05, 15]
    lasting: yes
    does: asks
    minutes: 2
  viscosity:
    label: Viscosity
    input: yes
    kind: viscosity_reading
    prompt: What is its viscosity at this temperature?
    why: It sets the friction in the line.
    how: In cSt, cP or SSU. For an oil, you can instead name its grade as the liquid.
    example: 150 cSt
    does: asks
    minutes: 2
  vapor_pressure:
    label: Vapor pressure
    input: yes
    kind: vapor_reading
    prompt: What is its vapor pressure at this temperature?
    why: The liquid boils when the inlet falls below it.
    how: See section 9 of its safety data sheet. Absolute, unless marked psig.
    example: 0.38 psia
    range: [0 psia, 3500 psia]
    error: 5%
    does: asks
    minutes: 2
  altitude:
    label: Altitude
    input: yes
    kind: length
    prompt: How high is the site above sea level?
    why: Thinner air pushes less, and changes what a vacuum gauge means.
    how: The nearest 500 ft will do.
    example: 1200 ft
    range: [-1500 ft, 20000 ft]
    default: {answer: 0 ft, says: "With no altitude or barometer given, the site is taken to be at sea level.", span: [0 ft, 5000 ft]}
    lasting: yes
    does: asks
    minutes: 0.3
  barometer:
    label: Barometer
    input: yes
    kind: absolute
    prompt: What does a barometer on site read?
    why: It is the pressure that pushes the liquid up to the pump.
    how: The true pressure here. A weather report's figure is corrected to sea level.
    example: 100.9 kPa
    range: [40 kPa, 112 kPa]
    ask_unless: {weather_pressure: known}
    does: asks
    minutes: 2
  weather_pressure:
    label: Weather report's pressure
    input: yes
    kind: absolute
    prompt: What pressure does the weather report give?
    why: It is corrected to sea level, so we take it back up to the site's altitude.
    example: 29.92 inHg
    range: [87 kPa, 109 kPa]
    does: asks
    minutes: 2
