# A property is one value, or a table against temperature. Between points, vapor pressure follows
# Clausius-Clapeyron and viscosity ASTM D341. Outside them, and outside `range`, there is no value.
liquids:
  gasoline: &gasoline
    label: gasoline
    aliases: [petrol, unleaded, mogas, motor_gasoline, e0, regular, midgrade, premium, regular_unleaded, regular_gasoline,
              premium_unleaded, premium_gasoline, super_unleaded, unleaded_gasoline, unleaded_petrol, ulp, nol,
              87_octane, 89_octane, 91_octane, 93_octane, rec_90, gasolina, benzin]
    traits: [volatile, flammable, fuel]
    reid: {seasons: {summer: 9 psi, spring_fall: 11 psi, winter: 13 psi}, usual: 11 psi, span: [7 psi, 15 psi]}
    specific_gravity: 0.72
    viscosity: 0.6 cSt
    source: ap42; blackmer, for the seasons; noisy-pump, for specific gravity
  e10:
    <<: *gasoline
    label: E10 gasoline
    aliases: [gasohol, e5]
    reid: {seasons: {summer: 10 psi, spring_fall: 12 psi, winter: 14 psi}, usual: 12 psi, span: [8 psi, 16 psi]}
    source: ap42; blackmer, for the seasons, with 1 psi more for the ethanol
  avgas:
    <<: *gasoline
    label: aviation gasoline
    aliases: [100ll, aviation_gasoline, avgas_100ll]
    reid: {slope: 2, usual: 7 psi, span: [5.5 psi, 7.1 psi]}
    source: ap42; trade-tables, for the top of the specified RVP

  diesel: &diesel
    label: diesel
    aliases: [diesel_fuel, no2_diesel, ulsd, derv, no.2_diesel, "#2_diesel", dsl, diesel_oil, gas_oil, red_diesel,
              dyed_diesel, off_road_diesel, farm_diesel, white_diesel, green_diesel, marine_diesel, marine_gas_oil, mgo,
              ago, en590, gazole, gasoleo]
    traits: [involatile, flammable, fuel, waxy, holds_air]
    vapor_pressure: {60 F: 0.00648 psia, 130 F: 0.0496 psia}
    specific_gravity: 0.85
    viscosity: {0 C: 6.7 cSt, 40 C: 2.6 cSt}
    range: [-40 C, 120 C]
    thickens_below: 14 F
    source: ap42; trade-tables
  fuel_oil:
    <<: *diesel
    label: No. 2 fuel oil
    aliases: [heating_oil, furnace_oil, fuel_oil_2, no2_fuel_oil, no.2_fuel_oil, "#2_fuel_oil", "#2_oil",
              no.2_oil, home_heating_oil, "#2_heating_oil", no.2_heating_oil, light_fuel_oil, 35_second_oil, heizöl]
    specific_gravity: 0.87
  kerosene: &kerosene
    label: kerosene
    aliases: [kerosine, fuel_oil_1, no1_fuel_oil, no.1_fuel_oil, "#1_fuel_oil", paraffin, kero, k1, burning_oil,
              28_second_oil, stove_oil, "#1_diesel", no.1_diesel]
    traits: [involatile, flammable, fuel, holds_air]
    vapor_pressure: {60 F: 0.00823 psia, 130 F: 0.0633 psia}
    specific_gravity: 0.81
    viscosity: {-20 C: 5 cSt, 20 C: 2 cSt, 40 C: 1.4 cSt}
    range: [-45 C, 120 C]
    thickens_below: -40 F
    source: ap42; trade-tables
  jet_fuel:
    <<: *kerosene
    label: jet fuel
    aliases: [jet_a, jet_a1, avtur, jp8, jp5, jet, aviation_turbine_fuel]
  fuel_oil_4:
    label: No. 4 fuel oil
    aliases: [no4_fuel_oil, no.4_fuel_oil, "#4_fuel_oil"]
    traits: [involatile, flammable, fuel, viscous, holds_air]
    vapor_pressure: {60 F: 0.00648 psia, 130 F: 0.0496 psia}
    specific_gravity: 0.91
    viscosity: {40 C: 14 cSt, 100 C: 3.4 cSt}
    range: [-7 C, 120 C]
    source: trade-tables; ap42, for No. 2 oil's vapor pressure as an upper bound
  fuel_oil_6:
    label: No. 6 fuel oil
    aliases: [no6_fuel_oil, no.6_fuel_oil, "#6_fuel_oil", bunker_c, heavy_fuel_oil, hfo]
    traits: [involatile, flammable, fuel, viscous, holds_air]
    vapor_pressure: {60 F: 0.00165 psia, 130 F: 0.0127 psia}
    specific_gravity: 0.97
    viscosity: {50 C: 380 cSt, 100 C: 35 cSt}
    range: [10 C, 150 C]
    source: ap42; trade-tables

  lube_oil: &oil
    label: lube oil
    aliases: [hydraulic_oil, motor_oil, gear_oil, lubricating_oil, engine_oil, hydraulic_fluid, lube, turbine_oil,
              compressor_oil]
    traits: [involatile, viscous, holds_air]
    vapor_pressure: 0.001 psia
    specific_gravity: 0.88
    specific_heat: 1.9 kJ/kgK
    range: [-20 C, 150 C]
    source: trade-tables
  iso_vg_22:
    <<: *oil
    label: ISO VG 22 oil
    aliases: [iso_22, vg_22, aw_22, hydraulic_oil_22]
    viscosity: {40 C: 22 cSt, 100 C: 4.3 cSt}
  iso_vg_32:
    <<: *oil
    label: ISO VG 32 oil (about SAE 10W)
    aliases: [iso_32, vg_32, aw_32, hydraulic_oil_32, sae_10w]
    viscosity: {40 C: 32 cSt, 100 C: 5.5 cSt}
  iso_vg_46:
    <<: *oil
    label: ISO VG 46 oil
    aliases: [iso_46, vg_46, aw_46, hydraulic_oil_46]
    viscosity: {40 C: 46 cSt, 100 C: 6.5 cSt}
  iso_vg_68:
    <<: *oil
    label: ISO VG 68 oil (about SAE 20)
    aliases: [iso_68, vg_68, aw_68, hydraulic_oil_68, sae_20]
    viscosity: {40 C: 68 cSt, 100 C: 8.5 cSt}
  iso_vg_100:
    <<: *oil
    label: ISO VG 100 oil (about SAE 30)
    aliases: [iso_100, vg_100, aw_100, hydraulic_oil_100, sae_30]
    viscosity: {40 C: 100 cSt, 100 C: 11.4 cSt}
  iso_vg_150:
    <<: *oil
    label: ISO VG 150 oil (about SAE 40)
    aliases: [iso_150, vg_150, sae_40]
    viscosity: {40 C: 150 cSt, 100 C: 14.7 cSt}
  iso_vg_220:
    <<: *oil
    label: ISO VG 220 oil (about SAE 50)
    aliases: [iso_220, vg_220, sae_50]
    viscosity: {40 C: 220 cSt, 100 C: 19 cSt}
  iso_vg_320:
    <<: *oil
    label: ISO VG 320 oil
    aliases: [iso_320, vg_320]
    viscosity: {40 C: 320 cSt, 100 C: 24 cSt}
  iso_vg_460:
    <<: *oil
    label: ISO VG 460 oil
    aliases: [iso_460, vg_460]
    viscosity: {40 C: 460 cSt, 100 C: 30.5 cSt}

  water:
    label: water
    aliases: [h2o, condensate, fresh_water, well_water, tap_water, city_water, mains_water, drinking_water,
              potable_water, clean_water, cold_water, chilled_water, cooling_water, pool_water, raw_water, river_water,
              lake_water, pond_water, rain_water, storm_water, ground_water, irrigation_water, di_water,
              deionized_water, deionised_water, distilled_water, demin_water, demineralized_water, ro_water]
    traits: [aqueous]
    vapor_pressure: {0 C: 0.6112 kPa, 10 C: 1.228 kPa, 20 C: 2.339 kPa, 30 C: 4.247 kPa, 40 C: 7.385 kPa,
      50 C: 12.35 kPa, 60 C: 19.95 kPa, 70 C: 31.2 kPa, 80 C: 47.41 kPa, 90 C: 70.18 kPa, 100 C: 101.4 kPa,
      120 C: 198.7 kPa, 140 C: 361.5 kPa, 160 C: 618.2 kPa, 180 C: 1003 kPa, 200 C: 1555 kPa, 230 C: 2797 kPa,
      260 C: 4692 kPa, 300 C: 8588 kPa}
    specific_gravity: {0 C: 1.001, 10 C: 1.001, 20 C: 0.9992, 30 C: 0.9966, 40 C: 0.9932, 50 C: 0.989, 60 C: 0.9841,
      70 C: 0.9787, 80 C: 0.9727, 90 C: 0.9663, 100 C: 0.9593, 120 C: 0.9441, 140 C: 0.9271, 160 C: 0.9084,
      180 C: 0.8879, 200 C: 0.8655, 230 C: 0.8279, 260 C: 0.7844, 300 C: 0.7128}
    viscosity: {0 C: 1.792 cSt, 10 C: 1.306 cSt, 20 C: 1.003 cSt, 30 C: 0.8007 cSt, 40 C: 0.6579 cSt,
      50 C: 0.5531 cSt, 60 C: 0.474 cSt, 70 C: 0.4127 cSt, 80 C: 0.3643 cSt, 90 C: 0.3255 cSt, 100 C: 0.2938 cSt,
      120 C: 0.246 cSt, 140 C: 0.2123 cSt, 160 C: 0.1878 cSt, 180 C: 0.1695 cSt, 200 C: 0.1557 cSt,
      230 C: 0.1405 cSt, 260 C: 0.1299 cSt, 300 C: 0.1206 cSt}
    specific_heat: 4.185 kJ/kgK
    latent_heat: {0 C: 2501 kJ/kg, 50 C: 2382 kJ/kg, 100 C: 2256 kJ/kg, 200 C: 1940 kJ/kg}
    molar_mass: 18.015
    thickens_below: 32 F
    source: iapws
  propane: &propane
    label: propane
    traits: [volatile, flammable, fuel, liquefied]
    vapor_pressure: {-60 C: 42.74 kPa, -40 C: 111.2 kPa, -20 C: 244.5 kPa, 0 C: 474.4 kPa, 20 C: 836.6 kPa,
      40 C: 1370 kPa, 60 C: 2119 kPa, 80 C: 3135 kPa}
    specific_gravity: {-60 C: 0.6022, -40 C: 0.5793, -20 C: 0.5552, 0 C: 0.5294, 20 C: 0.501, 40 C: 0.4686,
      60 C: 0.4293, 80 C: 0.3744}
    viscosity: {-60 C: 0.4036 cSt, -40 C: 0.3347 cSt, -20 C: 0.2824 cSt, 0 C: 0.2402 cSt, 20 C: 0.2044 cSt,
      40 C: 0.1734 cSt, 60 C: 0.1468 cSt, 80 C: 0.1269 cSt}
    molar_mass: 44.1
    source: vdi
  lpg:
    <<: *propane
    label: LPG
    aliases: [autogas, lp, lp_gas, liquefied_petroleum_gas, hd5, glp, gpl]
    note: LPG is taken to be propane, which boils the most easily. For a mix, write it like `70/30 propane-butane`.
  butane:
    label: butane
    aliases: [n-butane]
    traits: [volatile, flammable, fuel, liquefied]
    vapor_pressure: {-40 C: 16.78 kPa, -20 C: 45.2 kPa, 0 C: 103.2 kPa, 20 C: 207.7 kPa, 40 C: 378.6 kPa,
      60 C: 638.3 kPa, 80 C: 1011 kPa, 100 C: 1525 kPa, 120 C: 2213 kPa}
    specific_gravity: {-40 C: 0.6427, -20 C: 0.6224, 0 C: 0.6012, 20 C: 0.579, 40 C: 0.5552, 60 C: 0.5295,
      80 C: 0.5009, 100 C: 0.4678, 120 C: 0.4265}
    viscosity: {-40 C: 0.4782 cSt, -20 C: 0.3918 cSt, 0 C: 0.3307 cSt, 20 C: 0.2854 cSt, 40 C: 0.2498 cSt,
      60 C: 0.2201 cSt, 80 C: 0.193 cSt, 100 C: 0.1665 cSt, 120 C: 0.1394 cSt}
    molar_mass: 58.12
    source: vdi
  ammonia:
    label: anhydrous ammonia
    aliases: [anhydrous_ammonia, nh3, anhydrous, r717]
    note: Ammonia is taken as the pure liquefied gas. For a solution, write it like `19% aqua ammonia`.
    traits: [volatile, liquefied, toxic, corrosive]
    vapor_pressure: {-60 C: 21.9 kPa, -40 C: 71.69 kPa, -20 C: 190 kPa, 0 C: 429.3 kPa, 20 C: 857.5 kPa,
      40 C: 1556 kPa, 60 C: 2616 kPa, 80 C: 4142 kPa, 100 C: 6254 kPa}
    specific_gravity: {-60 C: 0.7144, -40 C: 0.6908, -20 C: 0.666, 0 C: 0.6396, 20 C: 0.6112, 40 C: 0.5803,
      60 C: 0.5459, 80 C: 0.5062, 100 C: 0.4574}
    viscosity: {-60 C: 0.5337 cSt, -40 C: 0.4057 cSt, -20 C: 0.3228 cSt, 0 C: 0.2661 cSt, 20 C: 0.2257 cSt,
      40 C: 0.1956 cSt, 60 C: 0.1722 cSt, 80 C: 0.153 cSt, 100 C: 0.1368 cSt}
    molar_mass: 17.03
    source: vdi

  other:
    label: this liquid
    source: judgement

# Trade names for pure chemicals, and the name in the tables of compounds.
chemical_names:
  ipa: isopropanol
  isopropyl alcohol: isopropanol
  ethyl alcohol: ethanol
  methyl alcohol: methanol
  mek: methyl ethyl ketone
  butanone: methyl ethyl ketone
  mibk: methylisobutyl ketone
  mtbe: methyl tert-butyl ether
  thf: tetrahydrofuran
  dmso: dimethyl sulfoxide
  glycerin: glycerol
  propylene glycol: 1,2-propylene glycol
  n-propanol: 1-propanol
  n-butanol: 1-butanol
  isobutanol: 2-methyl-1-propanol
  isopentane: 2-methylbutane
  isooctane: 2,2,4-trimethylpentane
  perchloroethylene: tetrachloroethene
  tetrachloroethylene: tetrachloroethene
  trichloroethylene: trichloroethene
  co2: carbon dioxide
  glycerine: glycerol
  xylene: m-xylene
  xylol: m-xylene
  toluol: toluene
  denatured alcohol: ethanol
  methylated spirits: ethanol
  e100: ethanol
  meg: ethylene glycol
  monoethylene glycol: ethylene glycol
  glacial acetic acid: acetic acid
  liquid nitrogen: nitrogen

# A pure chemical whose name has one of these parts is taken to have the trait. It is our own judgement, and errs
# on the safe side. The dangers of the rest are asked about.
chemical_traits:
  toxic: [chlor, brom, iod, fluorine, hydrogen fluoride, amine, aniline, cyan, nitr, sulf, phos, phenol, cresol,
          hydrazine, acrolein, benzene, methanol, aldehyde, pyridine, mercaptan, thio, ethylene oxide, monoxide]
  corrosive: [acid, amine, silane, phenol, hydrazine, chlorine, bromine, fluorine, hydrogen chloride, hydrogen fluoride,
              hydrogen bromide, hydrogen iodide, trioxide]
