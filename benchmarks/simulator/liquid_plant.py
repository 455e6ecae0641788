"""A dispenser, rotary or centrifugal pump with its tank and lines, in US units."""

import math
from collections.abc import Callable
from dataclasses import dataclass, field
from random import Random

from fluids.friction import friction_factor

INHG_PER_PSI = 2.036
BORES = {0.5: 0.622, 1: 1.049, 1.25: 1.38, 1.5: 1.61, 2: 2.067, 2.5: 2.469, 3: 3.068, 4: 4.026, 6: 6.065, 8: 7.981}
GRAVITY = {"gasoline": 0.735, "diesel": 0.845, "fuel_oil": 0.86, "iso_vg_68": 0.88, "propane": 0.505, "water": 1.0}
RVP = {"summer": 9, "spring_fall": 11, "winter": 13}

_COMMON = (
    "vapor_lock suction_overloaded suction_blocked strainer_clogged vent_blocked air_leak tank_low lost_prime "
    "check_valve_leak discharge_blocked pump_worn debris_in_pump wrong_rotation overspeed drive_fault motor_fault "
    "misalignment unbalance bearing_failure loose_mounting "
)
FAULTS = {
    "dispenser": (_COMMON + "relief_valve_open water_in_fuel cold_liquid float_valve_fault gravity_head").split(),
    "rotary": (
        _COMMON + "relief_valve_open water_in_fuel cold_liquid cutoff_leak no_vapor_return beyond_rating"
    ).split(),
    "centrifugal": (_COMMON + "runout low_flow_recirculation").split(),
}
_OPEN_TANK = "gasoline diesel fuel_oil iso_vg_68 water"
_LIQUIDS = {"dispenser": "gasoline gasoline gasoline diesel", "centrifugal": "water"}
_LIQUIDS["rotary"] = "diesel fuel_oil iso_vg_68 iso_vg_68 gasoline propane"
_NEEDS = {
    "vapor_lock": "gasoline propane water",
    "cold_liquid": "diesel fuel_oil iso_vg_68",
    "water_in_fuel": "gasoline diesel fuel_oil",
    "cutoff_leak": "fuel_oil",
    "no_vapor_return": "propane",
} | dict.fromkeys(
    ["suction_overloaded", "vent_blocked", "air_leak", "lost_prime", "check_valve_leak", "tank_low"], _OPEN_TANK
)
_CLASH = [
    {"vapor_lock", "suction_overloaded", "cold_liquid", "gravity_head"},
    {"runout", "low_flow_recirculation", "discharge_blocked"},
    {"overspeed", "drive_fault", "motor_fault"},
]


def liquids_for(family: str, faults: list[str]) -> list[str]:
    """The liquids in which all these faults can occur together."""
    if any(len(group & set(faults)) > 1 for group in _CLASH):
        return []
    return [name for name in _LIQUIDS[family].split() if all(name in _NEEDS.get(f, name).split() for f in faults)]


@dataclass
class Plant:
    family: str
    liquid: str
    season: str
    rvp: float
    temperature: float
    altitude: float
    lift: float
    size: float
    length: float
    elbows: int
    rated_flow: float
    rated_pressure: float
    npsh_required: float
    burner: bool = False
    # What faults change
    restriction: float = 0  # inHg more at rated flow
    outlet: float = 1  # resistance, against normal
    slip: float = 0
    air: float = 0
    speed: float = 1
    drag: float = 0
    findings: dict[str, str] = field(default_factory=dict)

    @property
    def atmosphere(self) -> float:
        return 14.696 * (1 - 6.8754e-6 * self.altitude) ** 5.2559

    @property
    def vapor_pressure(self) -> float:
        rankine, celsius = self.temperature + 459.67, (self.temperature - 32) / 1.8
        if self.liquid == "gasoline":
            a, b = 12.429 - 0.3061 * math.log(self.rvp), 6937.2 - 738.3 * math.log(self.rvp)
            return math.exp(a - b / rankine)
        if self.liquid == "water":
            return 10 ** (8.07131 - 1730.63 / (233.426 + celsius)) / 51.715
        if self.liquid == "propane":
            return 14.504 * 10 ** (4.53678 - 1149.36 / (celsius + 298.056))
        return 0.01

    @property
    def viscosity(self) -> float:
        at_100_f, slope = {"diesel": (2.9, 0.013), "fuel_oil": (3.1, 0.013), "iso_vg_68": (76, 0.035)}.get(
            self.liquid, ({"gasoline": 0.55, "water": 0.9, "propane": 0.2}.get(self.liquid, 1), 0)
        )
        return at_100_f * math.exp(slope * (100 - self.temperature))

    def line_vacuum(self, flow: float) -> float:
        """In inHg, for a share of the rated flow through the clear line."""
        bore, gravity = BORES[self.size] * 0.0254, GRAVITY[self.liquid]
        speed = max(flow, 1e-3) * self.rated_flow * 6.309e-5 / (math.pi / 4 * bore**2)
        factor = friction_factor(speed * bore / (self.viscosity * 1e-6), 4.6e-5 / bore)
        length = self.length * 0.3048 + (30 * self.elbows + 8) * bore
        return 0.883 * gravity * self.lift + factor * length / bore * gravity * 1000 * speed**2 / 2 / 3386.4

    @property
    def deepest_vacuum(self) -> float:
        """Beyond this the pump cavitates, and flow falls until the line needs no more."""
        if self.liquid == "propane":
            return -0.883 * GRAVITY["propane"] * 1.0
        boiling = (self.atmosphere - self.vapor_pressure) * INHG_PER_PSI
        if self.family == "centrifugal":
            return boiling - 0.883 * self.npsh_required
        return min(boiling - 1, 13.5 if self.family == "dispenser" else 18)

    @property
    def headroom(self) -> float:
        return self.deepest_vacuum - self.line_vacuum(1)

    def run(self) -> tuple[float, float, float, float]:
        """Flow, discharge pressure and motor load against normal, and the vacuum in inHg."""
        if self.speed <= 0 or self.air >= 1:
            stalled = self.speed == 0 and self.drag > 0
            return 0, 0, 2 if stalled else 0.5, min(self.line_vacuum(0), 0)
        if self.family == "centrifugal":
            head = 1.25 * self.speed**2 * (1 - 0.55 * self.slip) * (1 - 0.5 * self.air)
            flow = math.sqrt(max(head - 0.4, 0.01) / (0.25 + 0.6 * self.outlet))
        else:
            flow = self.speed * (1 - self.slip) * (1 - self.air)
            flow = min(flow, math.sqrt(1.5 / self.outlet)) if "beyond" not in self.findings.values() else flow
        while flow > 0.1 and self.line_vacuum(flow) + self.restriction * flow**2 > self.deepest_vacuum:
            flow *= 0.97
        vacuum = min(self.line_vacuum(flow) + self.restriction * flow**2, self.deepest_vacuum + 1)
        vacuum *= 1 - 0.9 * self.air if vacuum > 0 else 1
        if self.family == "centrifugal":
            pressure, load = (0.4 + 0.6 * self.outlet * flow**2, (0.5 + 0.5 * flow / self.speed) * self.speed**3)
        else:
            pressure = self.outlet * flow**2
            load = (0.55 + 0.45 * pressure) * max(self.speed, 1)
        return flow, pressure, load + self.drag, vacuum


def healthy_plant(family: str, liquid: str, rng: Random, burner: bool) -> Plant:
    """Draws until the installation has a comfortable margin."""
    while True:
        season = rng.choice(list(RVP))
        flow = {"dispenser": rng.choice([10, 10, 15, 22]), "rotary": rng.uniform(20, 120)}.get(
            family, rng.uniform(60, 500)
        )
        flow = rng.uniform(0.2, 0.5) if burner else round(flow)
        size = min(BORES, key=lambda s: abs(0.4085 * flow / BORES[s] ** 2 - rng.uniform(1.5, 4.5)))
        plant = Plant(
            family,
            liquid,
            season,
            rvp=RVP[season] + rng.uniform(-1, 1),
            temperature={"summer": 72, "spring_fall": 60, "winter": 48}[season] + rng.uniform(-8, 8),
            altitude=rng.choice([0, 0, 300, 600, 1000, 1500, 2500, 5000]),
            lift=-rng.uniform(4, 8) if liquid == "propane" else rng.uniform(4, 10) - 2 * burner,
            size=rng.choice([1.5, 2]) if family == "dispenser" else size,
            length=rng.uniform(8, 25) if liquid == "propane" else rng.uniform(15, 70),
            elbows=rng.randint(2, 6),
            rated_flow=flow,
            rated_pressure=140 if burner else 22 if family == "dispenser" else rng.uniform(35, 90),
            npsh_required=rng.randint(7, 14),
            burner=burner,
        )
        if family == "centrifugal" and rng.random() < 0.3:
            plant.lift = -rng.uniform(2, 10)
        if plant.headroom > (1 if liquid == "propane" else 4):
            return plant


def _until(plant: Plant, step: Callable[[], None], rng: Random) -> None:
    """Make things worse until the pump is well past its limit."""
    depth = rng.uniform(0.2, 0.8) if plant.liquid == "propane" else rng.uniform(1, 3)
    for _ in range(400):
        if plant.headroom < -depth:
            return
        step()


def plant_fault(plant: Plant, fault: str, rng: Random, may_stop: bool) -> None:
    """Change the plant as this fault would, and note what a direct check would find."""
    found, some = plant.findings, rng.uniform

    def worsen(**steps: float) -> None:
        for name, step in steps.items():
            setattr(plant, name, getattr(plant, name) + step)

    match fault:
        case "vapor_lock" if plant.liquid == "propane":
            _until(plant, lambda: worsen(lift=0.2), rng)
        case "vapor_lock":
            if plant.liquid == "gasoline":
                plant.season = rng.choice(["spring_fall", "winter"])
                plant.rvp = RVP[plant.season] + some(-0.5, 1.5)
            _until(plant, lambda: worsen(temperature=1), rng)
        case "suction_overloaded":
            _until(plant, lambda: worsen(lift=0.2, length=3), rng)
        case "cold_liquid" if plant.liquid == "iso_vg_68":
            _until(plant, lambda: worsen(temperature=-1 * (plant.temperature > 5)), rng)
            worsen(drag=0.5)
            found["liquid_look"] = rng.choice(["waxy", "clear"])
        case "cold_liquid":
            plant.temperature, found["liquid_look"] = some(-10, 12), "waxy"
            worsen(restriction=plant.headroom * some(2, 5))
        case "suction_blocked" | "strainer_clogged" | "vent_blocked" | "no_vapor_return":
            worsen(restriction=max(plant.headroom, 3) * some(1.8, 6))
            fact, word = {
                "suction_blocked": ("suction_line", "obstructed"),
                "strainer_clogged": ("strainer", "clogged"),
                "vent_blocked": ("tank_vent", "blocked"),
                "no_vapor_return": ("vapor_return", "no"),
            }[fault]
            found[fact] = word
            if fault == "suction_blocked" and rng.random() < 0.35:
                found["suction_valves"] = "throttled"
            if fault == "strainer_clogged" and rng.random() < 0.5:
                found["liquid_look"] = "dirty"
        case "air_leak":
            plant.lift = max(plant.lift, 4)
            worsen(air=some(0.3, 0.6))
            found |= {"holds_vacuum": "no", "holds_prime": rng.choice(["no", "yes"])}
            found["suction_joints"] = "leaking" if rng.random() < 0.7 else "tight"
        case "tank_low":
            empty = rng.random() < 0.3 and may_stop
            worsen(air=1 if empty else some(0.3, 0.6))
            found |= {"tank_level": "empty", "primed": "no"} if empty else {"tank_level": "low"}
        case "lost_prime":
            plant.air, plant.lift, found["primed"] = 1, max(plant.lift, 4), "no"
        case "check_valve_leak":
            plant.lift = max(plant.lift, 4)
            found |= {"holds_prime": "no", "check_valve": "leaks"}
        case "discharge_blocked":
            plant.outlet *= some(4, 12)
            fact, word = rng.choice(
                [("discharge_filter", "clogged")] * 2
                + [("discharge_valves", "throttled"), ("discharge_line", "obstructed")]
            )
            found |= {fact: word, "relief_valve": "open"}
        case "water_in_fuel":
            plant.outlet *= some(2.5, 5)
            found |= {"discharge_filter": "clogged", "relief_valve": "open"}
            found |= {"water_in_tank": "yes", "liquid_look": "hazy" if rng.random() < 0.8 else "clear"}
        case "relief_valve_open":
            plant.slip = 1 - (1 - plant.slip) * some(0.3, 0.7)
            found |= {"relief_valve": "open", "blank_off_test": "weak"}
        case "pump_worn":
            plant.slip = 1 - (1 - plant.slip) * some(0.4, 0.7)
            found |= {"pump_internals": "worn", "blank_off_test": "weak"}
            found |= {"liquid_look": "metal"} if rng.random() < 0.25 else {}
        case "debris_in_pump":
            stuck = rng.random() < 0.5 and may_stop
            plant.speed, plant.slip, plant.drag = (0, 0, 1) if stuck else (plant.speed, some(0.3, 0.6), 0.4)
            found |= {
                "pump_internals": "debris",
                "shaft_by_hand": "stuck" if stuck else "rough",
                "blank_off_test": "weak",
            }
        case "wrong_rotation":
            found["rotation"] = "reversed"
            plant.speed, plant.slip = (1, some(0.6, 0.9)) if plant.family == "centrifugal" else (-1, 0)
        case "overspeed":
            plant.speed = some(1.2, 1.45)
        case "drive_fault":
            broken = rng.random() < 0.35 and may_stop
            plant.speed, found["drive"] = (0, "broken") if broken else (some(0.6, 0.78), "slipping")
        case "motor_fault":
            plant.speed = 0 if rng.random() < 0.7 and may_stop else some(0.65, 0.8)
            plant.drag, found["supply_voltage"] = 0.9, "bad" if rng.random() < 0.6 else "good"
        case "float_valve_fault":
            found["float_valve"] = "stuck"
            if rng.random() < 0.5:
                found["vent_overflow"] = "running"
            else:
                worsen(air=some(0.3, 0.5))
                found["blank_off_test"] = "weak"
        case "gravity_head":
            plant.lift, found["vent_overflow"] = -some(2, 8), "at_rest"
        case "cutoff_leak":
            found |= {"nozzle_drips": "yes", "cutoff_test": "drops"}
        case "beyond_rating":
            plant.outlet, plant.slip, found["duty"] = some(2.5, 3.5), some(0.15, 0.3), "beyond"
        case "runout":
            plant.outlet = some(0.15, 0.3)
            plant.lift = min(plant.lift, 2)
        case "low_flow_recirculation":
            plant.outlet = some(10, 25)
