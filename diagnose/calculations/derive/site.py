"""The atmosphere on site, and gauges read against it."""

from diagnose.calculations.calculation import Calculation, Missing, Say, formula, say
from diagnose.errors import InputError
from diagnose.physics.atmosphere import site_pressure
from diagnose.units.kinds import Measure, show

Result = tuple[float, Say]


@formula
def atmospheric_pressure(c: Calculation) -> Result:
    if barometer := c.given("barometer"):
        if c.case.values.get("altitude") is not None:
            usual = site_pressure(c.case.values["altitude"])
            if barometer - usual > c.catalog.threshold("barometer_doubt"):
                c.doubt("barometer", barometer, usual, barometer)
        return barometer, say("the barometer on site")
    altitude = c.fact("altitude")
    if reported := c.given("weather_pressure"):
        working = "the weather report's {weather_pressure}, which is for sea level, taken up to {altitude}"
        return site_pressure(altitude, reported), say(working)
    pressure, swing = site_pressure(altitude), c.catalog.threshold("weather_swing")
    c.doubt("barometer", pressure, pressure - swing, pressure + swing)
    return pressure, say("the standard atmosphere at {altitude}")


@formula
def barometer_gap(c: Calculation) -> Result:
    barometer, altitude = c.given("barometer"), c.given("altitude")
    if barometer is None or altitude is None:
        raise Missing(name for name in ("barometer", "altitude") if name not in c.case.values)
    usual = site_pressure(altitude)
    return barometer - usual, say("{barometer} − {usual} usual at {altitude}", usual=(usual, "absolute"))


def absolute(c: Calculation, name: str) -> float:
    """A pressure reading on the absolute scale."""
    reading: Measure = c.fact(name)
    if reading.basis == "absolute":
        return reading.value
    atmosphere: float = c.get("atmospheric_pressure")
    if atmosphere + reading.value <= 0:
        most = f"{show(atmosphere, 'vacuum', 'us')} ({show(atmosphere, 'vacuum', 'metric')})"
        raise InputError(f"{name}: it is at or beyond a perfect vacuum, which is {most} on this site.")
    return atmosphere + reading.value


def gauge(c: Calculation, name: str) -> float:
    """A pressure reading above the atmosphere; negative for a vacuum."""
    reading: Measure = c.fact(name)
    if reading.basis == "gauge" and reading.value >= 0:
        return reading.value
    return absolute(c, name) - float(c.get("atmospheric_pressure"))
