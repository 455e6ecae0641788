"""The numbers of an assessment, as they are printed and stored."""

from typing import Any, Literal, Self

from pydantic import BaseModel, ConfigDict


class Part(BaseModel):
    model_config = ConfigDict(frozen=True, defer_build=True)

    @classmethod
    def of(cls, **fields: Any) -> Self:
        """From our own values, unvalidated: building the validators takes longer than a diagnosis."""
        return cls.model_construct(**fields)


class Value(Part):
    """`low` and `high` carry the errors of readings and assumptions through to a margin."""

    value: float
    unit: str
    working: str
    label: str
    text: str
    source: str
    low: float | None = None
    high: float | None = None


class Calculated(Value):
    """`steps` is the working of the values that went into this one."""

    assumptions: list[str]
    warnings: list[str]
    steps: list[str]


class Margin(Part):
    """The margin that decides this case; `name` is its key in `values`."""

    name: str
    state: Literal["clear", "marginal", "negative"]
    text: str
    widest: str | None = None


class Bar(Part):
    """One row of the pressure budget. It spans `start` to `end`, as shares of the chart's width."""

    label: str
    role: Literal["level", "loss", "limit"]
    text: str
    start: float
    end: float


class Remedy(Part):
    id: str
    fact: str
    to: str
    text: str
    source: str
