"""What a technician would notice of each fault, as relative frequencies. Model-labelled.

`flow` is the manner in which it fails; `-` leaves it to the physics. Each `worse` has its own chance in
ten. `shakes`, `comes` (and goes), `rest` (cures it) and `shared` (by other pumps) are chances in ten.
"""

from typing import NamedTuple


class Signs(NamedTuple):
    noise: str
    where: str
    onset: str
    worse: str = ""
    flow: str = "- 1"
    work: str = "piping 1"
    upset: str = "none 1"
    shakes: float = 1
    comes: float = 1
    rest: float = 0.5
    shared: float = 0


def odds(text: str) -> dict[str, float]:
    words = text.split()
    return {word: float(weight) for word, weight in zip(words[::2], words[1::2], strict=True)}


_STARVED = "gravel 4 whine 3 loud 2 normal 1"
_BOILS = "gravel 8 loud 2"

SIGNS = {
    "vapor_lock": Signs(
        _BOILS, "pump 1", "sudden 3 after_delivery 3 gradual 2 since_installed 2", "hot 8 tank_low 4 long_run 2",
        "- 6 surging 2 fades 2", shakes=7, comes=7, rest=7, shared=7,
    ),
    "suction_overloaded": Signs(
        "gravel 6 whine 2 loud 2", "pump 1", "since_installed 8 gradual 1 after_service 1",
        "tank_low 7 high_flow 4", shakes=6, comes=3, shared=4,
    ),
    "suction_blocked": Signs(
        _STARVED, "pump 1", "sudden 5 after_service 3 gradual 2", "high_flow 3",
        upset="none 6 tank_switch 2 storm 2", shakes=4, comes=2, rest=1.5,
    ),
    "strainer_clogged": Signs(
        _STARVED, "pump 1", "gradual 6 after_delivery 3 sudden 1", "high_flow 3", "- 9 fades 1",
        upset="none 6 storm 4", shakes=4, shared=1,
    ),
    "vent_blocked": Signs(
        _STARVED, "pump 1", "sudden 5 gradual 3 after_delivery 2", "long_run 7 cold 1", "fades 8 - 2",
        upset="none 7 storm 2 tank_switch 1", shakes=3, comes=8, rest=9, shared=9.5,
    ),
    "air_leak": Signs(
        "loud 4 gravel 3 whine 1 chatter 1 normal 1", "pump 1", "after_service 3 gradual 4 sudden 2 after_standing 1",
        "tank_low 2 first_start 2", "surging 5 - 4 delayed 1", "piping 6 pump 4", shakes=3, comes=3,
    ),
    "tank_low": Signs(
        "loud 4 gravel 4 normal 2", "pump 1", "sudden 6 after_running_dry 2 gradual 2", "tank_low 8",
        "surging 6 - 3 fades 1", upset="none 7 tank_switch 3", shakes=3, comes=5, shared=9,
    ),
    "lost_prime": Signs(
        "normal 6 loud 3 whine 1", "pump 1", "after_running_dry 4 after_service 3 after_standing 3",
        "first_start 1", work="pump 6 piping 4",
    ),
    "check_valve_leak": Signs(
        "normal 8 loud 1 chatter 1", "pump 1", "gradual 5 after_standing 4 sudden 1", "first_start 9",
        "delayed 1", comes=8,
    ),
    "discharge_blocked": Signs(
        "normal 5 chatter 2 hum 2 whine 1", "relief 7 pump 3", "gradual 5 sudden 2 after_delivery 1 after_service 2"
    ),
    "relief_valve_open": Signs(
        "chatter 5 normal 5", "relief 8 pump 2", "sudden 6 after_service 2 after_standing 1 gradual 1", work="pump 1"
    ),
    "pump_worn": Signs(
        "normal 6 loud 2 grinding 1 knocking 1", "pump 1", "gradual 8 after_running_dry 2", "hot 3", shakes=2, comes=0.5
    ),
    "debris_in_pump": Signs(
        "grinding 4 knocking 3 hum 2 loud 1", "pump 8 motor 2", "sudden 7 after_standing 2 after_service 1",
        work="pump 5 piping 5", shakes=6,
    ),
    "wrong_rotation": Signs(
        "normal 7 loud 3", "pump 1", "after_service 8 since_installed 1 sudden 1",
        work="electrical 6 drive 4", upset="power_cut 1", comes=0,
    ),
    "overspeed": Signs(
        "whine 5 loud 3 gravel 2", "pump 8 motor 2", "after_service 6 since_installed 4",
        work="drive 8 electrical 2", shakes=6, comes=0,
    ),
    "drive_fault": Signs(
        "squeal 6 knocking 1 loud 2 normal 1", "drive 9 motor 1", "sudden 5 gradual 4 after_service 1",
        "first_start 1", work="drive 1", shakes=3, comes=2,
    ),
    "motor_fault": Signs(
        "hum 7 normal 2 loud 1", "motor 1", "sudden 7 after_service 2 gradual 1", "hot 2 long_run 2",
        work="electrical 8 drive 2", upset="none 5 power_cut 4 storm 1", comes=2, rest=2,
    ),
    "misalignment": Signs(
        "loud 5 knocking 3 grinding 1 normal 1", "drive 7 bearing 3", "after_service 6 gradual 3 since_installed 1",
        work="drive 6 pump 3 piping 1", shakes=9.5,
    ),
    "unbalance": Signs(
        "loud 5 normal 3 knocking 2", "bearing 6 base 2 drive 2", "gradual 5 sudden 3 after_service 2",
        work="drive 5 pump 5", shakes=10,
    ),
    "bearing_failure": Signs(
        "grinding 7 whine 1 squeal 1 loud 1", "bearing 8 motor 2", "gradual 8 sudden 2", "long_run 3", shakes=8
    ),
    "loose_mounting": Signs(
        "knocking 5 loud 4 chatter 1", "base 8 pump 2", "gradual 5 after_service 4 sudden 1", work="drive 7 pump 3", shakes=10
    ),
    "water_in_fuel": Signs(
        "normal 7 loud 2 whine 1", "pump 1", "after_delivery 5 sudden 4 gradual 1", "cold 1", "- 6 surging 3 fades 1",
        upset="storm 5 tank_switch 2 none 3", comes=3, shared=9,
    ),
    "cold_liquid": Signs(
        "whine 5 gravel 3 hum 1 loud 1", "pump 1", "sudden 4 after_standing 4 gradual 2", "cold 9 first_start 6",
        shakes=3, comes=6, shared=8,
    ),
    "float_valve_fault": Signs("normal 6 loud 4", "pump 1", "sudden 6 gradual 4", flow="- 6 surging 3 delayed 1", comes=2),
    "gravity_head": Signs("normal 1", "pump 1", "since_installed 5 after_delivery 4 sudden 1", comes=3, shared=3),
    "cutoff_leak": Signs("normal 1", "pump 1", "gradual 6 sudden 4"),
    "no_vapor_return": Signs(
        _BOILS, "pump 1", "since_installed 4 after_service 3 sudden 3", "cold 6 long_run 8 high_flow 2",
        "fades 8 - 2", shakes=6, comes=7, rest=8, shared=7,
    ),
    "beyond_rating": Signs(
        "normal 4 loud 4 knocking 2", "pump 1", "since_installed 8 after_service 1 gradual 1", "high_flow 4", shakes=3
    ),
    "runout": Signs(
        "gravel 7 loud 3", "pump 1", "since_installed 4 after_service 3 sudden 3", "high_flow 7", shakes=7, comes=2
    ),
    "low_flow_recirculation": Signs(
        "gravel 4 knocking 4 loud 2", "pump 1", "since_installed 6 gradual 2 after_service 2", "low_flow 8",
        "- 8 surging 2", shakes=9, comes=4,
    ),
    "ring_cavitation": Signs(
        "gravel 9 loud 1", "pump 1", "since_installed 3 sudden 3 after_service 2 gradual 2", "low_flow 6 hot 3",
        shakes=7, comes=6,
    ),
    "seal_liquid_hot": Signs(
        "normal 4 gravel 5 loud 1", "pump 1", "gradual 6 sudden 4", "hot 8 long_run 5", "- 7 fades 3", shakes=3, comes=6, rest=6
    ),
    "seal_flow_low": Signs(
        "normal 7 loud 3", "pump 1", "sudden 4 gradual 4 after_service 2", "long_run 3", "- 6 surging 2 fades 2", comes=2
    ),
    "seal_flow_high": Signs(
        "knocking 5 loud 3 normal 2", "pump 1", "after_service 6 sudden 4", flow="surging 6 - 4", shakes=6, comes=2
    ),
    "system_leak": Signs("normal 1", "pump 1", "after_service 4 gradual 3 sudden 3", flow="- 9 delayed 1"),
    "back_pressure": Signs("normal 5 hum 2 loud 3", "pump 1", "gradual 4 sudden 3 after_service 3", "long_run 1", shakes=2),
    "liquid_carryover": Signs(
        "knocking 8 loud 2", "pump 1", "sudden 8 gradual 2", "high_flow 4", "surging 7 - 3", shakes=7, comes=8
    ),
    "scale": Signs("normal 4 grinding 4 hum 2", "pump 1", "gradual 8 after_standing 2", "first_start 4", shakes=2),
    "vapor_overload": Signs(
        "normal 7 gravel 1 loud 2", "pump 1", "gradual 3 sudden 4 since_installed 3", "high_flow 5 hot 4", "- 8 fades 2", comes=5
    ),
}  # fmt: skip
