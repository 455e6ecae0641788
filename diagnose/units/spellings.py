"""Every spelling of every unit that we read, by dimension."""

import re
from typing import NamedTuple

from diagnose.units import si


class Unit(NamedTuple):
    """`value * size + zero` is SI. `basis` tells apart units that one answer may mix, such as cSt and cP."""

    size: float
    metric: bool
    basis: str = ""
    zero: float = 0.0


def squeezed(unit: str) -> str:
    """The form in which units are looked up.

    >>> squeezed("in. of hg"), squeezed("gallons per minute")
    ('inhg', 'gallons/minute')
    """
    unit = re.sub(r"\bof\b|\bdegrees?\b|\bdeg(?=[cfkr]?\b)|\brms\b", "", unit.replace(" per ", "/"))
    return re.sub(r"[\s.°^()·*_]", "", unit).lstrip("-")


def _us(spellings: str, size: float, basis: str = "", zero: float = 0.0) -> dict[str, Unit]:
    return dict.fromkeys(spellings.split(), Unit(size, False, basis, zero))


def _metric(spellings: str, size: float, basis: str = "", zero: float = 0.0) -> dict[str, Unit]:
    return dict.fromkeys(spellings.split(), Unit(size, True, basis, zero))


def _per(amounts: dict[str, Unit], times: dict[str, Unit]) -> dict[str, Unit]:
    return {
        f"{amount}/{time}": top._replace(size=top.size / bottom.size)
        for amount, top in amounts.items()
        for time, bottom in times.items()
    }


def _column(lengths: dict[str, Unit], liquids: str, density: float, basis: str = "") -> dict[str, Unit]:
    return {
        name + liquid: Unit(unit.size * density * si.GRAVITY, unit.metric, basis)
        for name, unit in lengths.items()
        for liquid in liquids.split()
    }


def _on(basis: str, units: dict[str, Unit]) -> dict[str, Unit]:
    return {name: unit._replace(basis=basis) for name, unit in units.items()}


INCHES = _us('in inch inches "', si.INCH)
_SHORT = INCHES | _metric("mm millimeter millimeters millimetre millimetres", 1e-3)
_SHORT |= _metric("cm centimeter centimeters centimetre centimetres", 1e-2)
_LENGTH = _SHORT | _us("ft foot feet '", si.FOOT) | _us("yd yard yards", 3 * si.FOOT)
_LENGTH |= _metric("m meter meters metre metres", 1) | _metric("km", 1e3)
_TIME = _us("s sec secs second seconds", 1) | _us("min mins minute minutes", si.MINUTE)
_TIME |= _us("h hr hrs hour hours", si.HOUR) | _us("d day days", 24 * si.HOUR)
_VOLUME = (
    _us("gal gals gallon gallons usgal usgallons", si.GALLON)
    | _us("impgal ukgal imperialgallons", si.IMPERIAL_GALLON)
    | _us("ft3 cuft cf cubicfeet cubicfoot", si.CUBIC_FOOT)
    | _us("bbl barrels", 42 * si.GALLON)
    | _metric("l liter liters litre litres", si.LITRE)
    | _metric("m3 cum cubicmeters cubicmetres", 1)
)
_FLOW = (
    _per(_VOLUME, _TIME)
    | _us("gpm usgpm usgm", si.GALLON / si.MINUTE)
    | _us("gph usgph", si.GALLON / si.HOUR)
    | _us("igpm impgpm ukgpm imperialgpm", si.IMPERIAL_GALLON / si.MINUTE)
    | _us("igph impgph ukgph", si.IMPERIAL_GALLON / si.HOUR)
    | _us("cfm acfm", si.CUBIC_FOOT / si.MINUTE)
    | _metric("lpm l/m", si.LITRE / si.MINUTE)
    | _metric("lph", si.LITRE / si.HOUR)
    | _metric("lps", si.LITRE)
    | _metric("m3h cmh am3/h", 1 / si.HOUR)
)
_MASS_FLOW = (
    _per(_us("lb lbs pound pounds", si.POUND) | _metric("kg", 1) | _metric("g", 1e-3), _TIME)
    | _us("pph", si.POUND / si.HOUR)
    | _us("scfm", si.STANDARD_AIR_DENSITY * si.CUBIC_FOOT / si.MINUTE)
    | _us("scfh", si.STANDARD_AIR_DENSITY * si.CUBIC_FOOT / si.HOUR)
    | _per(_metric("nm3", si.NORMAL_AIR_DENSITY) | _metric("sm3", si.STANDARD_AIR_DENSITY), _TIME)
)
# A pressure unit's basis says which scale it suggests; units/quantities.py decides from that.
_PRESSURE = (
    _column(_SHORT, "hg mercury", si.TORR / 1e-3 / si.GRAVITY, "mercury")
    | _column(_LENGTH, "h2o wc water wg", 1000)
    | _us("psi lb/in2 lbs pounds", si.PSI)
    | _metric("torr", si.TORR, "torr")
    | _metric("micron microns mtorr", si.TORR / 1000, "torr")
    | _metric("pa", 1, "pascal")
    | _metric("hpa mbar mb millibar millibars", si.MILLIBAR, "pascal")
    | _metric("kpa kilopascal kilopascals", 1e3, "pascal")
    | _metric("mpa", 1e6)
    | _metric("bar bars", 1e5)
    | _metric("atm", si.ATMOSPHERE)
    | _metric("kg/cm2 kgf/cm2", 1e4 * si.GRAVITY)
)

DIMENSIONS: dict[str, dict[str, Unit]] = {
    "length": _LENGTH,
    "time": _TIME,
    "volume": _VOLUME,
    "flow": _FLOW,
    "mass flow": _MASS_FLOW,
    "pressure": _PRESSURE,
    "head or pressure": _on("pressure", _PRESSURE) | _on("head", _LENGTH),
    "temperature": _us("f fahrenheit", si.RANKINE, zero=si.ZERO_FAHRENHEIT)
    | _us("r rankine", si.RANKINE)
    | _metric("c celsius centigrade", 1, zero=si.ZERO_CELSIUS)
    | _metric("k kelvin", 1),
    "temperature difference": _us("f fahrenheit", si.RANKINE) | _metric("c celsius k kelvin", 1),
    "viscosity": _metric("cst centistoke centistokes mm2/s", si.CENTISTOKES, "kinematic")
    | _metric("cp cps centipoise mpas", 1e-3, "dynamic")
    | _metric("pas", 1, "dynamic")
    | _us("ssu sus", 1, "saybolt"),
    "power": _us("hp bhp horsepower", si.HORSEPOWER)
    | _us("btu/h btu/hr", si.BTU / si.HOUR)
    | _metric("kw", 1e3)
    | _metric("w", 1),
    "velocity": _metric("mm/s mm/sec", 1e-3)
    | _metric("m/s", 1)
    | _us("in/s in/sec ips", si.INCH)
    | _us("ft/s fps", si.FOOT),
    "speed": _us("rpm r/min rev/min 1/min /min", 1),
    "current": _us("a amp amps ampere amperes", 1),
    "number": _us("%", 0.01) | {"": Unit(1, False)},
    "molar mass": _us("g/mol kg/kmol lb/lbmol", 1e-3),
    "specific heat": _us("btu/lbf btu/lb/f btu/lb-f", si.BTU / si.POUND / si.RANKINE)
    | _metric("kj/kgk kj/kg/k kj/kg-k kj/kgc", 1e3),
    "latent heat": _us("btu/lb", si.BTU / si.POUND) | _metric("kj/kg", 1e3),
}
