"""A liquid-ring pump: the pressure settles where its capacity meets the gas load. Pressures in Torr."""

from random import Random

from benchmarks.simulator.liquid_readings import machine_readings

FAULTS = [
    "ring_cavitation",
    "seal_liquid_hot",
    "seal_flow_low",
    "seal_flow_high",
    "system_leak",
    "back_pressure",
    "liquid_carryover",
    "scale",
    "vapor_overload",
    "beyond_rating",
    "suction_blocked",
    "pump_worn",
    "debris_in_pump",
    "wrong_rotation",
    "drive_fault",
    "motor_fault",
    "misalignment",
    "unbalance",
    "bearing_failure",
    "loose_mounting",
]

_CLASH = [
    {"seal_flow_low", "seal_flow_high"},
    {"drive_fault", "motor_fault"},
    *({"ring_cavitation", other} for other in FAULTS[1:16]),
]
_IN_THE_SYSTEM = {
    "system_leak",
    "suction_blocked",
    "vapor_overload",
    "beyond_rating",
    "liquid_carryover",
    "ring_cavitation",
}
_MECHANICAL = {"misalignment", "unbalance", "bearing_failure", "loose_mounting"}


def can_combine(faults: list[str]) -> bool:
    return all(len(group & set(faults)) < 2 for group in _CLASH)


def water_vapor(fahrenheit: float) -> float:
    return 10 ** (8.07131 - 1730.63 / (233.426 + (fahrenheit - 32) / 1.8))


def observe(faults: list[str], rng: Random) -> dict[str, str]:
    some, has = rng.uniform, set(faults).intersection
    usual, altitude, inlet, gas = (some(55, 130), rng.choice([0, 0, 500, 1500, 5000]), some(55, 68), some(62, 80))
    stages = "2" if usual < 100 else rng.choice("12")
    air = usual - water_vapor(inlet)  # the load, as the pressure of air at which a sound pump settles
    capacity, seal, load, speed, outlet_psi, line = 1.0, 1.0, 1.0, 1.0, 0.2, 1.0
    found = {"hard_water": rng.choice(["yes", "no", "no"])}
    for fault in faults:
        stops = len(faults) == 1 and rng.random() < 0.55
        match fault:
            case "ring_cavitation":
                air = some(4, 11)
            case "seal_liquid_hot":
                inlet = some(88, 98) + usual / 8
            case "seal_flow_low":
                seal, capacity, load = some(0.2, 0.45), capacity * some(0.5, 0.7), load - 0.25
            case "seal_flow_high":
                seal, capacity, load = some(1.6, 2.4), capacity * 0.85, load + 0.35
            case "system_leak":
                air, found["holds_vacuum"] = air * some(1.7, 4), "no"
            case "back_pressure":
                outlet_psi, capacity, load = some(3, 8), capacity * some(0.55, 0.7), load + 0.3
                found |= {"discharge_valves": "throttled"} if rng.random() < 0.3 else {}
            case "liquid_carryover":
                capacity, load, found["liquid_in_suction"] = capacity * 0.7, load + 0.35, "yes"
            case "scale":
                capacity, load = capacity * some(0.5, 0.7), load + 0.3
                found |= {
                    "hard_water": "yes",
                    "shaft_by_hand": rng.choice(["rough", "rough", "free"]),
                    "pump_internals": "scaled",
                }
            case "vapor_overload":
                gas, air = some(115, 150), air * some(1.7, 2.6)
            case "beyond_rating":
                air, found["duty"] = air * some(1.6, 2.5), "beyond"
            case "suction_blocked":
                air, line, found["process_vacuum_check"] = air * 0.65, some(2.5, 4), "weaker"
                found |= {"suction_valves": "throttled"} if rng.random() < 0.4 else {}
            case "pump_worn":
                capacity, found["pump_internals"] = capacity * some(0.4, 0.65), "worn"
            case "debris_in_pump":
                speed, capacity, load = (0, 0, 2) if stops else (speed, capacity * 0.65, load + 0.35)
                found |= {"pump_internals": "debris", "shaft_by_hand": "stuck" if stops else "rough"}
            case "wrong_rotation":
                capacity, found["rotation"] = 0, "reversed"
            case "drive_fault":
                speed, load, found["drive"] = (0, 0.5, "broken") if stops else (some(0.6, 0.75), load - 0.3, "slipping")
            case "motor_fault":
                speed, load = (0 if stops else some(0.65, 0.8)), 1.8
                found["supply_voltage"] = "bad" if rng.random() < 0.6 else "good"
    atmosphere = 760 * (1 - 6.8754e-6 * altitude) ** 5.2559
    rise = 12 * min(load, 1.3) / seal + (some(10, 20) if gas > 100 else 0)
    capacity *= speed**2
    pressure = min(water_vapor(inlet + max(rise - 12, 0) / 2) + air / capacity, atmosphere) if capacity else atmosphere
    ratio, cavitates = pressure * line / usual, pressure < water_vapor(inlet + rise) + 8
    dial = rng.random() < 0.5

    def gauge(torr: float) -> str:
        if dial:
            return f"{max(atmosphere - torr + rng.gauss(0, 4), 0.1) / 25.4:.1f} inHg"
        return f"{torr * rng.gauss(1, 0.025):.0f} Torr"

    return {
        "flow": "none"
        if not capacity
        else "low"
        if ratio > 1.2
        else rng.choice(["high", "normal"])
        if ratio < 0.8
        else "normal",
        "liquid": "water",
        "altitude": f"{altitude} ft",
        "stages": stages,
        "process_gauge": gauge(pressure),
        "normal_process_gauge": gauge(usual) if rng.random() < 0.7 and not has(["beyond_rating"]) else "unknown",
        "target_pressure": f"{usual * 1.05:.0f} Torr",
        "seal_inlet_temperature": f"{inlet + rng.gauss(0, 1.2):.0f} F",
        "seal_outlet_temperature": f"{inlet + rise * bool(speed) + rng.gauss(0, 1.2):.0f} F",
        "seal_warm": "yes" if inlet > 85 else "no",
        "seal_supply": "low" if seal < 0.7 else "high" if seal > 1.4 else "normal",
        "seal_flow": f"{10 * seal * rng.gauss(1, 0.05):.1f} gpm",
        "rated_seal_flow": "10 gpm",
        "gas_temperature": f"{gas:.0f} F",
        "inlet_hot": "yes" if gas > 100 else "no",
        "saturated": "yes" if gas > 100 else rng.choice(["yes", "no"]),
        "gas_nature": "ordinary",
        "discharge_gauge": f"{outlet_psi:.1f} psi",
        "discharge_pressure": "high" if outlet_psi > 2 else "normal",
        "air_bleed_test": "quieter" if cavitates else "same",
        "blank_off_test": "weak" if set(faults) - _IN_THE_SYSTEM - _MECHANICAL - {"seal_flow_high"} else "good",
        "holds_vacuum": "yes",
        "liquid_in_suction": "no",
        "process_vacuum_check": "same",
        "strainer": "clean",
        "suction_valves": "open",
        "discharge_valves": "open",
        **machine_readings(speed, load, rng),
        **found,
    }
