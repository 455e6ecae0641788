# What a `source:` may name. The first five were read whole. The others are known from excerpts.
sources:
  noisy-pump: {title: "Trouble Shooting Tips No. 5: The Noisy Pump That Does Not Pump"}
  blackmer: {title: "Blackmer, Vacuum Limitations on Blackmer Pumps (1971)"}
  ross: {title: "R. A. Ross and Blackmer, Computing Suction & Discharge Conditions"}
  viking-ad6: {title: "Viking Pump, AD-6: Pressure-Vacuum Terms, Definitions & Discussion"}
  sihi: {title: "Sterling SIHI, Engineering Fundamentals"}

  judgement: {title: Our own judgement}
  physics: {title: Elementary hydraulics}
  atmosphere: {title: U.S. Standard Atmosphere 1976}
  darcy: {title: "Darcy-Weisbach, with Colebrook's friction factor"}
  ap42: {title: "EPA AP-42, section 7.1"}
  astm: {title: ASTM D341 and D2161}
  iapws: {title: IAPWS water properties}
  vdi: {title: the VDI Heat Atlas and Perry's Handbook}
  trade-tables: {title: typical trade figures}
  pipe-standards: {title: ASME B36.10 and ASTM B88}
  hi: {title: Hydraulic Institute standards 9.6.1 and 9.8}
  iso-vibration: {title: ISO 10816 vibration zones}
  cfr: {title: 40 CFR part 280}
  viking: {title: "Viking Pump, Technical Service Manual"}
  viking-wear: {title: "Viking Pump, wear table"}
  gasboy: {title: "Gasboy, Atlas site preparation and service manuals"}
  tatsuno: {title: "Tatsuno, dispenser manual"}
  tokheim: {title: "Tokheim, EPZ approval certificate"}
  pei: {title: "Petroleum Equipment Institute, Vapor Lock and Prime"}
  ccr: {title: "California 23 CCR chapter 16, Suction Piping Monitoring"}
  emtec: {title: "Emtec, Tank Management"}
  cim: {title: "Central Illinois Manufacturing, Phase Separation"}
  cloud: {title: "Farmer's Exchange, Right Fuel Blend"}
  nora: {title: "NORA, Oilheat Technicians Manual"}
  webster: {title: "Webster, Service Manual"}
  suntec: {title: "Suntec, Service Manual"}
  tuthill: {title: "Tuthill, Service Manual 73"}
  corken: {title: "Corken, Coro-Flo manual"}
  lpg: {title: "VanderYacht, Safety Guidelines for Propane"}
  waterworld: {title: "WaterWorld, Pump Maintenance Know-How"}
  irrigation-craft: {title: "Irrigation Craft, Error 3"}
  crane: {title: "Crane Engineering, Entrained Air"}
  mackay: {title: "R. Mackay, To Cavitate or Not"}
  fluidh: {title: "fluidh, Backward Rotation"}
  graham: {title: "Graham, Cavitation in Liquid Ring Vacuum Pumps"}
  nash: {title: "Nash, Hot Pump Operation"}
  dekker: {title: "Dekker, Effect of Service Water Temperature"}
  hiteam: {title: "Hi-Team, Descaling"}
