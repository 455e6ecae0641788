"""Pure liquids by name, from the Perry's Handbook and VDI Heat Atlas tables that `chemicals` ships.

The equations are the library's own. Its tables are read with `csv`, because its loaders bring
pandas and a synonym index, 80 MB between them. That index also maps trade words to single compounds,
whereas a name here matches only a table's own name or a CAS number.
"""

import csv
import re
from collections.abc import Callable
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from diagnose.physics.liquids import Curve
from diagnose.units.si import WATER_DENSITY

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


def compact(name: str) -> str:
    """A name without the spaces and hyphens that writers place differently.

    >>> compact("Methyl ethyl ketone") == compact("methylethyl-ketone")
    True
    """
    return re.sub(r"[\s_\-]", "", name.casefold())


@cache
def names() -> dict[str, tuple[str, str]]:
    """Each compact name or CAS number, with the liquid's name and CAS number. Imports nothing."""
    found: dict[str, tuple[str, str]] = {}
    for table in (_PERRY_VAPOR, _VDI_VAPOR):
        for cas, row in _table(table).items():
            name = row["Chemical"].strip().lower()
            if not name.startswith("-"):
                for spelling in (name, re.sub(r" \(r\w+\)$", "", name), cas):
                    found.setdefault(compact(spelling), (name, cas))
    return found


@cache
def properties(cas: str) -> dict[str, Curve]:
    """The curves that the tables have for a compound, in SI; density as specific gravity."""
    from chemicals import dippr, vapor_pressure, viscosity, volume

    curves: dict[str, Curve] = {}
    dynamic = None
    if row := _numbers(_VDI_VAPOR, cas):
        span = (row["Tm"], _NEAR_CRITICAL * row["Tc"])
        curves["vapor_pressure"] = _fit(vapor_pressure.Wagner, row, "Tc Pc A B C D", span=span)
        if row := _numbers(_VDI_DENSITY, cas):
            curves["specific_gravity"] = _fit(volume.volume_VDI_PPDS, row, "Tc rhoc A B C D", 1 / WATER_DENSITY, span)
        if row := _numbers(_VDI_VISCOSITY, cas):
            dynamic = _fit(viscosity.PPDS9, row, "A B C D E", span=(span[0], 0.8 * span[1]))
    elif row := _numbers(_PERRY_VAPOR, cas):
        curves["vapor_pressure"] = _fit(dippr.EQ101, row, "C1 C2 C3 C4 C5")
    if row := _numbers(_PERRY_VISCOSITY, cas):
        dynamic = _fit(dippr.EQ101, row, "C1 C2 C3 C4 C5")
    if mass := _molar_mass(cas):
        curves["molar_mass"] = Curve(lambda _: mass)
        if "specific_gravity" not in curves and (row := _numbers(_PERRY_DENSITY, cas)):
            curves["specific_gravity"] = _fit(dippr.EQ105, row, "C1 C2 C3 C4", mass / WATER_DENSITY)
        if row := _numbers(_PERRY_HEAT, cas):
            curves["specific_heat"] = _fit(dippr.EQ100, row, "A B C D E", 1e-3 / mass)
        if row := _numbers(_PERRY_LATENT, cas):
            curves["latent_heat"] = _fit(dippr.EQ106, row, "Tc C1 C2 C3 C4", 1 / mass)
    if dynamic and (gravity := curves.get("specific_gravity")):
        curves["viscosity"] = _kinematic(dynamic, gravity)
    return curves


def _kinematic(dynamic: Curve, gravity: Curve) -> Curve:
    lows, highs = zip(*(curve.span for curve in (dynamic, gravity) if curve.span), strict=True)
    return Curve(lambda t: dynamic.at(t) / (gravity.at(t) * WATER_DENSITY), (max(lows), min(highs)))


def _fit(
    equation: Callable[..., Any],
    row: dict[str, float],
    columns: str,
    scale: float = 1.0,
    span: tuple[float, float] | None = None,
) -> Curve:
    coefficients = [row[column] for column in columns.split()]
    return Curve(lambda t: scale * float(equation(t, *coefficients)), span or (row["Tmin"], row["Tmax"]))


def _molar_mass(cas: str) -> float | None:
    if row := _numbers(_VDI_DENSITY, cas):
        return row["MW"] / 1000
    for name in _IDENTIFIERS:
        with (_folder() / name).open(encoding="utf-8") as lines:
            for line in lines:
                cells = line.split("\t", 4)
                if cells[1] == cas:
                    return float(cells[3]) / 1000
    return None


def _numbers(table: str, cas: str) -> dict[str, float]:
    row = _table(table).get(cas, {})
    return {name: float(cell or 0) for name, cell in row.items() if name not in ("CAS", "Chemical", "Formula")}


@cache
def _table(name: str) -> dict[str, dict[str, str]]:
    with (_folder() / name).open(encoding="utf-8", newline="") as lines:
        return {row["CAS"]: row for row in csv.DictReader(lines, delimiter="\t")}


def _folder() -> Path:
    spec = find_spec("chemicals")
    if spec is None or spec.origin is None:
        raise ModuleNotFoundError("the `chemicals` package is not installed; reinstall pump-diagnose")
    return Path(spec.origin).parent
