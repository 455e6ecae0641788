"""A calculation's values, margin and pressure budget, in the user's units."""

from diagnose.calculations.calculation import Calculation, Worked
from diagnose.calculations.results import Bar, Margin, Value
from diagnose.calculations.uncertainty import Spread
from diagnose.catalog.answers import describe
from diagnose.units.kinds import KINDS, System, convert

_JSON_UNITS = {"°F": "degF"}


def _shown(value: float, kind: str, system: System) -> float:
    return float(f"{convert(value, kind, system):.6g}") + 0.0


def value_of(calculation: Calculation, name: str, system: System) -> Value:
    entry, worked = calculation.scope.values[name], calculation.worked[name]
    unit, text = KINDS[entry.kind].symbol(system), calculation.text(name, system)
    return Value.of(
        value=_shown(worked.value, entry.kind, system),
        unit=_JSON_UNITS.get(unit, unit),
        working=f"{calculation.render(worked.working, system)} = {text}",
        label=entry.as_pressure if calculation.is_pressure(name) else entry.label,
        text=text,
        source=calculation.catalog.value_sources[name],
    )


def budget(calculation: Calculation, system: System) -> list[Bar]:
    """The pressure budget as a waterfall: each loss hangs from the level before it."""
    family = calculation.scope.family
    if family is None:
        return []
    rows, level = [], 0.0
    for bar in family.budget:
        if bar.value not in calculation.worked:
            rows.append((bar, "?", 0.0, 0.0))
            continue
        amount = calculation.worked[bar.value].value
        if bar.role == "loss":
            text = describe(abs(amount), family.budget_kinds["loss"], system)
            rows.append((bar, ("-" if amount >= 0 else "+") + text, level - amount, level))
            level -= amount
        else:
            rows.append((bar, describe(amount, family.budget_kinds["level"], system), 0.0, amount))
            level = amount if bar.role == "level" else level
    width = max(max(start, end) for _, _, start, end in rows) or 1.0
    return [
        Bar.of(label=bar.label, role=bar.role, text=text, start=low, end=high)
        for bar, text, *ends in rows
        for low, high in [sorted(round(max(end, 0.0) / width, 4) for end in ends)]
    ]


def remarks(calculation: Calculation, behind: dict[str, Worked], kind: str, system: System) -> list[str]:
    """The `assumptions` or `warnings` of some values, each once."""
    return list(dict.fromkeys(calculation.render(s, system) for w in behind.values() for s in getattr(w, kind)))


def ranged(calculation: Calculation, name: str, doubt: Spread | None, system: System) -> Value:
    value, kind = value_of(calculation, name, system), calculation.scope.values[name].kind
    if doubt is None:
        return value
    ends = {"low": _shown(doubt.low, kind, system), "high": _shown(doubt.high, kind, system)}
    return value.model_copy(update=ends)


def margin_of(calculation: Calculation, name: str, doubt: Spread, system: System) -> Margin:
    entry = calculation.scope.values[name]
    low, high = (describe(end, entry.kind, system) for end in (doubt.low, doubt.high))
    value = f"{entry.label}: {calculation.text(name, system)}"
    if doubt.low > 0 or doubt.high < 0:
        text = f"{value} (from {low} to {high}, given the doubt in the inputs)."
        return Margin.of(name=name, state="clear" if doubt.low > 0 else "negative", text=text)
    widest = next(iter(doubt.shares), None)
    doubt_in = f" Most doubt is in the {calculation.scope.questions[widest].label.lower()}." if widest else ""
    text = f"{value}, which is marginal: it could be {low} to {high}.{doubt_in}"
    return Margin.of(name=name, state="marginal", text=text, widest=widest)
