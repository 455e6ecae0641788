"""Write diagnose/physics/tables from the libraries that hold the figures: `python -m scripts.make_tables`.

Installed, those libraries take over 300 MB. The tables keep only the rows that we use.
"""

import csv
import json
import re
from functools import cache
from pathlib import Path

import chemicals
from CoolProp.CoolProp import PropsSI
from fluids.piping import schedule_lookup
from thermo import electrochem

from diagnose.physics import tables
from diagnose.units.si import WATER_DENSITY, ZERO_CELSIUS

_PERRY_VAPOR = "Vapor Pressure/Table 2-8 Vapor Pressure of Inorganic and Organic Liquids.tsv"
_PERRY_DENSITY = "Density/Perry Parameters 105.tsv"
_PERRY_VISCOSITY = "Viscosity/Table 2-313 Viscosity of Inorganic and Organic Liquids.tsv"
_PERRY_HEAT = "Heat Capacity/Perry_Table_2-153_DIPPR_100.tsv"
_PERRY_LATENT = "Phase Change/Table 2-150 Heats of Vaporization of Inorganic and Organic Liquids.tsv"
_VDI_VAPOR = "Vapor Pressure/VDI PPDS Boiling temperatures at different pressures.tsv"
_VDI_DENSITY = "Density/VDI PPDS Density of Saturated Liquids.tsv"
_VDI_VISCOSITY = "Viscosity/VDI PPDS Dynamic viscosity of saturated liquids polynomials.tsv"
_IDENTIFIERS = (
    "Identifiers/chemical identifiers example user db.tsv",
    "Identifiers/chemical identifiers pubchem small.tsv",
    "Identifiers/Inorganic db.tsv",
)
_NEAR_CRITICAL = 0.98  # the fits fail in the last few kelvin

# By CoolProp's name: the greatest strength in percent by mass, and the highest temperature in °C.
_MELINDER = {"ethylene_glycol": ("MEG", 60, 100), "propylene_glycol": ("MPG", 60, 100)}
_MELINDER |= {"sodium_chloride": ("MNA", 23, 40), "calcium_chloride": ("MCA", 30, 40)}
_LALIBERTE = {
    "sodium_hydroxide": "1310-73-2",
    "potassium_hydroxide": "1310-58-3",
    "hydrochloric_acid": "7647-01-0",
    "sulfuric_acid": "7664-93-9",
    "nitric_acid": "7697-37-2",
    "phosphoric_acid": "7664-38-2",
    "aqueous_ammonia": "7664-41-7",
    "hydrogen_peroxide": "7722-84-1",
    "ferric_chloride": "7705-08-0",
}
_LALIBERTE_CELSIUS = range(10, 61, 10)


@cache
def _table(name: str) -> dict[str, dict[str, str]]:
    with (Path(chemicals.__file__).parent / name).open(encoding="utf-8", newline="") as lines:
        return {row["CAS"]: row for row in csv.DictReader(lines, delimiter="\t")}


def _numbers(table: str, cas: str) -> dict[str, float]:
    row = _table(table).get(cas, {})
    return {name: float(cell or 0) for name, cell in row.items() if name not in ("CAS", "Chemical", "Formula")}


@cache
def _molar_masses() -> dict[str, float]:
    masses = {cas: float(row["MW"]) for cas, row in _table(_VDI_DENSITY).items()}
    for name in _IDENTIFIERS:
        with (Path(chemicals.__file__).parent / name).open(encoding="utf-8") as lines:
            for cells in (line.split("\t", 4) for line in lines):
                masses.setdefault(cells[1], float(cells[3]))
    return masses


def _fit(equation: str, row: dict[str, float], columns: str, span: tuple[float, float] | None = None) -> list:
    return [equation, *(span or (row["Tmin"], row["Tmax"])), *(row[column] for column in columns.split())]


def _compound(cas: str) -> dict:
    """Each fit is its equation's name, the ends of its range in kelvin, and its coefficients as published."""
    fits: dict = {}
    if row := _numbers(_VDI_VAPOR, cas):
        span = (row["Tm"], round(_NEAR_CRITICAL * row["Tc"], 6))
        fits["vapor_pressure"] = _fit("wagner", row, "Tc Pc A B C D", span)
        if row := _numbers(_VDI_DENSITY, cas):
            fits["density"] = _fit("ppds_density", row, "Tc rhoc A B C D", span)
        if row := _numbers(_VDI_VISCOSITY, cas):
            fits["dynamic_viscosity"] = _fit("ppds_viscosity", row, "A B C D E", (span[0], round(0.8 * span[1], 6)))
    elif row := _numbers(_PERRY_VAPOR, cas):
        fits["vapor_pressure"] = _fit("dippr_101", row, "C1 C2 C3 C4 C5")
    if row := _numbers(_PERRY_VISCOSITY, cas):
        fits["dynamic_viscosity"] = _fit("dippr_101", row, "C1 C2 C3 C4 C5")
    if mass := _molar_masses().get(cas):
        fits["molar_mass"] = mass
        if "density" not in fits and (row := _numbers(_PERRY_DENSITY, cas)):
            fits["molar_density"] = _fit("dippr_105", row, "C1 C2 C3 C4")
        if row := _numbers(_PERRY_HEAT, cas):
            fits["molar_heat"] = _fit("dippr_100", row, "A B C D E")
        if row := _numbers(_PERRY_LATENT, cas):
            fits["molar_latent_heat"] = _fit("dippr_106", row, "Tc C1 C2 C3 C4")
    return fits


def compounds() -> dict:
    names: dict[str, dict[str, None]] = {}
    for table in (_PERRY_VAPOR, _VDI_VAPOR):
        for cas, row in _table(table).items():
            if not re.match("-", name := row["Chemical"].strip().lower()):
                names.setdefault(name, {})[cas] = None
    return {
        "credit": f"Perry's Handbook and the VDI Heat Atlas, from chemicals {chemicals.__version__} (Caleb Bell, MIT)",
        "names": {name: list(numbers) for name, numbers in names.items()},
        "fits": {cas: _compound(cas) for numbers in names.values() for cas in numbers},
    }


def _row(celsius: float, density: float, dynamic: float | None) -> list:
    kinematic = [float(f"{dynamic / density * 1e6:.4g}")] if dynamic else []
    return [celsius, round(density / WATER_DENSITY, 4), *kinematic]


def _melinder(fluid: str, strongest: int, hottest: int) -> dict:
    table = {}
    for percent in sorted({*range(0, strongest, 5), strongest}):
        name = f"INCOMP::{fluid}[{percent / 100}]"
        freezes = round(PropsSI("T_freeze", "T", 300, "P", 1e6, name) - ZERO_CELSIUS + 0.05, 1)
        steps = [freezes, *(celsius for celsius in range(-50, hottest + 1, 10) if celsius > freezes + 2)]
        state = [("T", celsius + ZERO_CELSIUS, "P", 1e6, name) for celsius in steps]
        rows = [_row(c, PropsSI("D", *at), PropsSI("V", *at)) for c, at in zip(steps, state, strict=True)]
        table[percent] = {"freezes": freezes, "rows": rows}
    return table


def _laliberte(cas: str) -> dict:
    """Viscosity is left out above the strengths that were fitted."""
    limits = electrochem.Laliberte_data.loc[cas]
    strongest, viscous = int(100 * limits["Max w"] + 0.5), 100 * limits["Max w.1"]
    table = {}
    for percent in sorted({*range(0, strongest, 5), strongest, min(int(viscous), strongest)}):
        rows = []
        for celsius in _LALIBERTE_CELSIUS:
            state = (celsius + ZERO_CELSIUS, *(([percent / 100], [cas]) if percent else ([], [])))
            dynamic = electrochem.Laliberte_viscosity(*state) if percent <= viscous else None
            rows.append(_row(celsius, electrochem.Laliberte_density(*state), dynamic))
        table[percent] = {"rows": rows}
    return table


def solutions() -> dict:
    """By percent by mass; a row is °C, specific gravity and cSt."""
    return {
        "credit": "Melinder (2010), from CoolProp (Ian Bell and others, MIT); Laliberté (2009), from thermo (MIT)",
        "solutions": {name: _melinder(*how) for name, how in _MELINDER.items()}
        | {name: _laliberte(cas) for name, cas in _LALIBERTE.items()},
    }


def pipes() -> dict:
    """Bores in millimetres, by schedule and nominal inches."""
    listed = {name: sizes for name, sizes in schedule_lookup.items() if re.fullmatch(r"\d+S?", name)}
    return {
        "credit": "ASME B36.10M and B36.19M, from fluids (Caleb Bell, MIT)",
        "bores": {n: {f"{s:g}": round(b, 3) for s, b in zip(*sizes[:2], strict=True)} for n, sizes in listed.items()},
    }


def _text(table: dict) -> str:
    """JSON with one entry a line, so that a change can be read."""

    def part(value: object) -> str:
        if not isinstance(value, dict):
            return json.dumps(value)
        lines = (f"{json.dumps(name)}:{json.dumps(entry, separators=(',', ':'))}" for name, entry in value.items())
        return "{\n" + ",\n".join(lines) + "}"

    return "{" + ",\n".join(f'"{name}":{part(value)}' for name, value in table.items()) + "}\n"


if __name__ == "__main__":
    for make in (compounds, solutions, pipes):
        (Path(tables.__file__).parent / f"{make.__name__}.json").write_text(
            _text(make()), encoding="utf-8", newline="\n"
        )
