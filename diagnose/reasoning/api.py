"""`diagnose.assess`: the entry point for programs."""

from collections.abc import Mapping
from typing import Any

from diagnose.catalog.case import read_case
from diagnose.catalog.loader import load_catalog
from diagnose.catalog.model import Catalog
from diagnose.errors import InputError, quoted
from diagnose.reasoning import result
from diagnose.reasoning.assess import assess_case
from diagnose.reasoning.ranking import History
from diagnose.units.kinds import System


def assess(
    facts: Mapping[str, Any], units: str = "us", *, history: History | None = None, catalog: Catalog | None = None
) -> result.Assessment:
    """Diagnose a pump from a mapping of fact to answer. Raises `InputError` for an unusable answer.

    `units` is `us` or `metric`, and sets how results are shown. `history` shifts the starting weights
    towards the causes found before. `catalog`, from `load_catalog`, brings in rule packs.
    """
    return assess_case(read_case(catalog or load_catalog(), facts), unit_system(units), history)


def unit_system(units: str) -> System:
    if units not in ("us", "metric"):
        raise InputError(f"units: {quoted(units)}: choose us or metric.")
    return "us" if units == "us" else "metric"
