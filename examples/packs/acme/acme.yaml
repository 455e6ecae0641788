# yaml-language-server: $schema=../../../schemas/pack.schema.json
# An example pack for an imaginary company. Its figures are made up.
sources:
  acme-notes: {title: Acme service notes}

questions:
  whistle:
    label: Whistle at the shear valve
    pumps: [dispenser]
    prompt: Does the shear valve whistle while pumping?
    why: A half-tripped shear valve whistles.
    minutes: 1
  strainer:
    minutes: 6 # an override: ours have quick-release lids

causes:
  shear_valve_tripped:
    title: Shear valve half tripped
    pumps: {dispenser: usual}
    inspect:
      - {text: Listen at the shear valve and look at its latch., minutes: 1, fact: whistle}
    fix:
      - Find what knocked it, check for leaks, and reset it.

rules:
  - id: shear-valve-whistles
    pumps: [dispenser]
    when: {whistle: yes, flow: [low, none]}
    then: {shear_valve_tripped: confirms}
    because: The shear valve whistles and the flow is {flow}.
    source: acme-notes, page 3
    examples:
      fires: [{whistle: yes, flow: low}]
      silent: [{whistle: yes, flow: normal}]
  - id: shear-valve-restricts
    pumps: [dispenser]
    when: {excess_vacuum: ">= 3 inHg"}
    then: {shear_valve_tripped: telltale}
    because: The gauge is {excess_vacuum} above the calculation.
    source: judgement

liquids:
  acme_solvent:
    label: Acme solvent 40
    traits: [volatile, flammable]
    specific_gravity: 0.79
    viscosity: 1.1 cSt
    vapor_pressure: {40 F: 0.6 psia, 100 F: 3.1 psia}
    source: acme-notes

pump_limits:
  A2:
    vacuum: {400 rpm: 20 inHg, 900 rpm: 16 inHg}
    source: acme-notes

thresholds:
  vacuum_limit_dispenser: {value: 11 inHg, source: acme-notes}

disable:
  - warn-running-dry
