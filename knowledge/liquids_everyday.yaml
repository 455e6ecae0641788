# More liquids, in the form of liquids.yaml. A pack's own liquid of one of these names replaces ours whole.
liquids:
  e15:
    label: E15 gasoline
    aliases: [unleaded_88, e20, e25, e30]
    traits: [volatile, flammable, fuel]
    reid: {seasons: {summer: 10 psi, spring_fall: 12 psi, winter: 14 psi}, usual: 12 psi, span: [8 psi, 16 psi]}
    specific_gravity: 0.74
    viscosity: 0.65 cSt
    source: ap42; blackmer, for the seasons, with 1 psi more for the ethanol
  e85:
    label: E85
    aliases: [flex_fuel, superethanol]
    traits: [volatile, flammable, fuel]
    reid: {seasons: {summer: 7 psi, spring_fall: 8.5 psi, winter: 10.5 psi}, usual: 8.5 psi, span: [5.5 psi, 15 psi]}
    specific_gravity: 0.785
    viscosity: 1.3 cSt
    note: E85's vapor pressure is worked out from its RVP as for gasoline, which is rough for so much ethanol.
    source: ap42; trade-tables
  b100:
    label: biodiesel
    aliases: [biodiesel, fame]
    traits: [involatile, flammable, fuel, waxy, holds_air]
    vapor_pressure: 0.001 psia
    specific_gravity: 0.88
    viscosity: {0 C: 12 cSt, 40 C: 4.2 cSt}
    range: [-10 C, 120 C]
    thickens_below: 34 F
    note: Biodiesel is taken as neat, and made from soy or rapeseed. For a blend, write it like `B20`.
    source: trade-tables
  renewable_diesel:
    label: renewable diesel
    aliases: [hvo, r99, r100]
    traits: [involatile, flammable, fuel, waxy, holds_air]
    vapor_pressure: {60 F: 0.00648 psia, 130 F: 0.0496 psia}
    specific_gravity: 0.78
    viscosity: {0 C: 7.5 cSt, 40 C: 2.9 cSt}
    range: [-40 C, 120 C]
    thickens_below: 14 F
    source: trade-tables; ap42, for diesel's vapor pressure
  mineral_spirits:
    label: mineral spirits
    aliases: [white_spirit, stoddard_solvent, varsol]
    traits: [involatile, flammable]
    vapor_pressure: {20 C: 0.3 kPa, 50 C: 1.8 kPa}
    specific_gravity: 0.78
    viscosity: 1.2 cSt
    range: [-20 C, 80 C]
    source: trade-tables
  # These vary too much to have figures, but their dangers do not.
  crude_oil: {label: crude oil, aliases: [crude], traits: [flammable, volatile, toxic], source: judgement}
  naphtha: {label: naphtha, traits: [flammable, volatile], source: judgement}
  waste_oil: {label: waste oil, aliases: [used_oil], traits: [flammable, viscous, holds_air], source: judgement}
  molasses: {label: molasses, aliases: [syrup], traits: [aqueous, viscous], source: judgement}
  sludge: {label: sludge, aliases: [slurry, manure], traits: [aqueous], source: judgement}
  formalin:
    label: formalin
    aliases: [formaldehyde_solution]
    traits: [aqueous, toxic, corrosive, flammable]
    source: judgement

  automatic_transmission_fluid: &oil
    label: transmission fluid
    aliases: [atf, transmission_fluid, power_steering_fluid, dexron]
    traits: [involatile, viscous, holds_air]
    vapor_pressure: 0.001 psia
    specific_gravity: 0.87
    specific_heat: 1.9 kJ/kgK
    viscosity: {40 C: 35 cSt, 100 C: 7.2 cSt}
    range: [-20 C, 150 C]
    source: trade-tables
  vegetable_oil:
    <<: *oil
    label: vegetable oil
    aliases: [cooking_oil, canola_oil, rapeseed_oil, soybean_oil, sunflower_oil, veg_oil, wvo]
    specific_gravity: 0.92
    viscosity: {40 C: 34 cSt, 100 C: 7.9 cSt}
    thickens_below: 20 F
  sae_0w_20: {<<: *oil, label: SAE 0W-20 oil, aliases: [0w-20], viscosity: {40 C: 45 cSt, 100 C: 8.6 cSt}}
  sae_5w_20: {<<: *oil, label: SAE 5W-20 oil, aliases: [5w-20], viscosity: {40 C: 49 cSt, 100 C: 8.5 cSt}}
  sae_0w_30: {<<: *oil, label: SAE 0W-30 oil, aliases: [0w-30], viscosity: {40 C: 55 cSt, 100 C: 10 cSt}}
  sae_5w_30: {<<: *oil, label: SAE 5W-30 oil, aliases: [5w-30], viscosity: {40 C: 62 cSt, 100 C: 10.7 cSt}}
  sae_10w_30: {<<: *oil, label: SAE 10W-30 oil, aliases: [10w-30], viscosity: {40 C: 70 cSt, 100 C: 10.7 cSt}}
  sae_0w_40: {<<: *oil, label: SAE 0W-40 oil, aliases: [0w-40], viscosity: {40 C: 75 cSt, 100 C: 13.5 cSt}}
  sae_5w_40: {<<: *oil, label: SAE 5W-40 oil, aliases: [5w-40], viscosity: {40 C: 85 cSt, 100 C: 14 cSt}}
  sae_10w_40: {<<: *oil, label: SAE 10W-40 oil, aliases: [10w-40], viscosity: {40 C: 98 cSt, 100 C: 14.5 cSt}}
  sae_15w_40: {<<: *oil, label: SAE 15W-40 oil, aliases: [15w-40], viscosity: {40 C: 110 cSt, 100 C: 14.7 cSt}}
  sae_15w_50: {<<: *oil, label: SAE 15W-50 oil, aliases: [15w-50], viscosity: {40 C: 130 cSt, 100 C: 18 cSt}}
  sae_20w_50: {<<: *oil, label: SAE 20W-50 oil, aliases: [20w-50], viscosity: {40 C: 160 cSt, 100 C: 18.5 cSt}}
  sae_75w_90: {<<: *oil, label: SAE 75W-90 oil, aliases: [75w-90], viscosity: {40 C: 100 cSt, 100 C: 15 cSt}}
  sae_80w_90: {<<: *oil, label: SAE 80W-90 oil, aliases: [80w-90], viscosity: {40 C: 140 cSt, 100 C: 14.5 cSt}}
  sae_85w_140: {<<: *oil, label: SAE 85W-140 oil, aliases: [85w-140], viscosity: {40 C: 360 cSt, 100 C: 26 cSt}}

  hot_water:
    label: hot water
    aliases: [boiler_water, feed_water, boiler_feed_water, hot_condensate]
    traits: [aqueous, hot]
    like: water
    source: iapws
  sewage:
    label: sewage
    aliases: [waste_water, raw_sewage, effluent, grey_water, gray_water, black_water, septic, foul_water]
    traits: [aqueous]
    like: water
    note: Sewage is taken to flow and boil as water does. Its gas can kill in a pit, so never go down into one.
    source: iapws; judgement
  seawater:
    label: seawater
    aliases: [salt_water, ocean_water]
    traits: [aqueous]
    like: water
    specific_gravity: {0 C: 1.029, 10 C: 1.028, 20 C: 1.026, 40 C: 1.019, 60 C: 1.01, 80 C: 0.998, 100 C: 0.985}
    viscosity: {0 C: 1.84 cSt, 10 C: 1.37 cSt, 20 C: 1.06 cSt, 40 C: 0.693 cSt, 60 C: 0.501 cSt,
      80 C: 0.389 cSt, 100 C: 0.316 cSt}
    thickens_below: -1.9 C
    source: melinder; iapws, for vapor pressure, which is 2% high
  def:
    label: diesel exhaust fluid
    aliases: [diesel_exhaust_fluid, adblue, aus_32, urea_solution, 32.5%_urea, arla_32]
    traits: [aqueous]
    like: water
    specific_gravity: 1.09
    viscosity: {0 C: 2.3 cSt, 25 C: 1.3 cSt, 40 C: 1 cSt}
    range: [-11 C, 60 C]
    thickens_below: -11 C
    source: trade-tables; iapws, for water's vapor pressure as an upper bound
  milk:
    label: milk
    traits: [aqueous]
    like: water
    specific_gravity: 1.03
    viscosity: {5 C: 3 cSt, 20 C: 2 cSt, 70 C: 0.7 cSt}
    range: [0 C, 100 C]
    source: trade-tables
  concentrated_sulfuric_acid:
    label: sulfuric acid of 90 to 99%
    aliases: [concentrated_sulphuric_acid]
    traits: [involatile, corrosive]
    vapor_pressure: 0.001 psia
    specific_gravity: 1.83
    viscosity: {20 C: 13.5 cSt, 50 C: 5.7 cSt}
    range: [0 C, 80 C]
    source: trade-tables
  strong_bleach:
    label: sodium hypochlorite of 10 to 15%
    traits: [aqueous, corrosive, toxic]
    like: water
    specific_gravity: 1.2
    viscosity: 2.2 cSt
    source: trade-tables; iapws, for water's vapor pressure as an upper bound

# Named with a strength, such as `30% propylene glycol`. It is by weight, but by volume where there is a `mixed_at`.
# The usual strengths and the dangers are our own judgement.
solutions:
  ethylene_glycol:
    label: ethylene glycol
    aliases: [glycol, antifreeze, coolant, engine coolant, eg, meg, monoethylene glycol, mono ethylene glycol]
    usual: 50
    mixed_at: 1.115
    molar_mass: 62.07
    otherwise: {ethylene glycol: [99, 100]}
    source: melinder
  propylene_glycol:
    label: propylene glycol
    aliases: [pg, mpg, monopropylene glycol, rv antifreeze]
    usual: 40
    mixed_at: 1.038
    molar_mass: 76.09
    otherwise: {propylene glycol: [99, 100]}
    source: melinder
  sodium_chloride:
    label: salt brine
    aliases: [brine, salt brine, salt, sodium chloride, sodium chloride brine, nacl, nacl brine]
    usual: 20
    molar_mass: 58.44
    source: melinder
  calcium_chloride:
    label: calcium chloride brine
    aliases: [calcium chloride, calcium chloride brine, calcium brine, cacl2, cacl2 brine]
    usual: 25
    molar_mass: 110.98
    source: melinder
  sodium_hydroxide:
    label: caustic soda
    aliases: [caustic soda, caustic, sodium hydroxide, naoh, lye]
    traits: [corrosive]
    usual: 50
    molar_mass: 40
    source: laliberte
  potassium_hydroxide:
    label: caustic potash
    aliases: [caustic potash, potassium hydroxide, koh]
    traits: [corrosive]
    usual: 45
    molar_mass: 56.11
    source: laliberte
  hydrochloric_acid:
    label: hydrochloric acid
    aliases: [hydrochloric acid, hydrochloric, muriatic acid, muriatic, hcl]
    traits: [corrosive, toxic]
    usual: 32
    source: laliberte
  sulfuric_acid:
    label: sulfuric acid
    aliases: [sulfuric acid, sulphuric acid, sulfuric, sulphuric, h2so4]
    traits: [corrosive]
    usual: 93
    molar_mass: 98.08
    otherwise: {concentrated_sulfuric_acid: [90, 100]}
    source: laliberte
  nitric_acid:
    label: nitric acid
    aliases: [nitric acid, nitric, hno3]
    traits: [corrosive, toxic]
    usual: 60
    source: laliberte
  phosphoric_acid:
    label: phosphoric acid
    aliases: [phosphoric acid, phosphoric, h3po4]
    traits: [corrosive]
    usual: 75
    molar_mass: 97.99
    source: laliberte
  aqueous_ammonia:
    label: aqua ammonia
    aliases: [aqua ammonia, ammonium hydroxide, ammonia]
    traits: [corrosive, toxic, volatile]
    usual: 29
    otherwise: {ammonia: [99, 100]}
    source: laliberte
  hydrogen_peroxide:
    label: hydrogen peroxide
    aliases: [hydrogen peroxide, peroxide, h2o2]
    traits: [corrosive]
    usual: 35
    molar_mass: 34.01
    source: laliberte
  ferric_chloride:
    label: ferric chloride
    aliases: [ferric chloride, ferric, fecl3]
    traits: [corrosive]
    usual: 40
    molar_mass: 162.2
    source: laliberte
  sodium_hypochlorite:
    label: sodium hypochlorite
    aliases: [sodium hypochlorite, hypochlorite, bleach, hypo, naocl]
    traits: [corrosive, toxic]
    usual: 12.5
    molar_mass: 74.44
    otherwise: {strong_bleach: [10, 15]}
    source: trade-tables
