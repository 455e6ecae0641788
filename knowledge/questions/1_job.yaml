# Minutes are our own judgement throughout, and leave out the time to fit a tool (see tools.yaml).
questions:
  site: {input: yes, label: Site, kind: text, prompt: "Which site is this?", why: It files the case., minutes: 0.2}
  pump_id: {input: yes, label: Pump, kind: text, prompt: "Which pump is it?", why: It links this visit to earlier ones., minutes: 0.2}
  technician: {input: yes, label: Technician, kind: text, prompt: "Who is on the job?", why: It goes on the report., minutes: 0.2}
  notes: {input: yes, label: Notes, kind: text, prompt: "Is there anything else to note?", why: It goes on the report., minutes: 0.5}
  units:
    label: Units of bare numbers
    input: yes
    prompt: In which units are numbers that carry none?
    why: Without it, every quantity needs its unit.
    choices: {us: US, metric: Metric}
    aliases: {si: metric}
    minutes: 0.1
  decimal_mark:
    label: Decimal mark
    input: yes
    prompt: Is the decimal mark a point or a comma?
    why: It settles a number such as 1,500.
    choices: {point: A point, comma: A comma}
    minutes: 0.1
  missing_tools:
    label: Tools not at hand
    input: yes
    kind: choices
    prompt: Which tools do you not have?
    why: Questions that need them are left out.
    minutes: 0.2
  hazard:
    label: Hazard
    prompt: Is there a leak, vapor or smoke?
    why: Any of these means stopping the pump before anything else.
    how: Look and smell from a safe distance.
    choices:
      none: No, none of these
      liquid_leak: Liquid is leaking
      vapor_release: Vapor or gas is escaping
      smoke_or_sparks: Smoke or sparks
    aliases: {no: none}
    minutes: 0.3
    opening: 2
