"""The rules behind a result. Only here are they named by their ids."""

from diagnose.catalog.model import Catalog
from diagnose.reasoning.result import Assessment, Cause, Evidence
from diagnose.wording.brief import leaders
from diagnose.wording.names import label_of
from diagnose.wording.sections import Item, Section

_VERBS = {"confirms": "Confirms", "supports": "Points to", "weakens": "Counts against", "rules_out": "Rules out"}


def _pack(item: Evidence) -> str:
    return f", from the pack {item.pack}" if item.pack else ""


def _facts(catalog: Catalog, item: Evidence) -> str:
    return "; ".join(f"{label_of(catalog, name).lower()}, {text}" for name, text in item.facts.items())


def _tree(cause: Cause) -> list[Item]:
    """A diagnosis that was stored without a tree has its chain."""
    if cause.tree:
        return [Item(branch.to, branch.rule, branch.rule, branch.depth) for branch in cause.tree]
    return [Item(link.to, link.rule, link.rule, depth) for depth, link in enumerate(cause.chain)]


def trees(result: Assessment) -> list[Section]:
    shown = leaders(result)[: None if result.verdict == "diagnosed" else 1]
    return [Section(cause.title, items, "tree") for cause in shown if (items := _tree(cause))]


def evidence(catalog: Catalog, result: Assessment) -> list[Section]:
    """Each rule once, under what it says of the leading causes."""
    says: dict[str, dict[str, list[str]]] = {}
    items: dict[str, Evidence] = {}
    for cause in leaders(result):
        for item in cause.evidence:
            says.setdefault(item.rule, {}).setdefault(item.effect, []).append(cause.title)
            items.setdefault(item.rule, item)
    groups: dict[str, list[Item]] = {}
    for rule, item in items.items():
        title = ". ".join(f"{_VERBS[effect]}: {'; '.join(titles)}" for effect, titles in says[rule].items())
        weight = item.weight.replace("_", " ") + ("" if item.counted else ", not counted twice")
        detail = f"Rule {rule}{_pack(item)} ({weight}). From: {_facts(catalog, item)}. Source: {item.source}."
        groups.setdefault(title, []).append(Item(item.because, detail, rule))
    return [Section(title, listed) for title, listed in groups.items()]


def reasons(catalog: Catalog, result: Assessment) -> list[Section]:
    return [*trees(result), *evidence(catalog, result)]


def fired(result: Assessment) -> dict[str, str]:
    """The sentence of each rule that fired, those for the leading causes first."""
    found: dict[str, str] = {}
    for cause in (*leaders(result), *result.causes):
        said = {link.rule: link.because for link in cause.chain} | {item.rule: item.because for item in cause.evidence}
        found |= {rule: because for rule, because in said.items() if rule not in found}
    return found


def fell_away(catalog: Catalog, result: Assessment) -> list[Section]:
    """Every other cause, under the weightiest thing against it. A sentence given as evidence is not repeated."""
    shown = leaders(result)
    given = {item.rule for cause in shown for item in cause.evidence}
    groups: dict[tuple[str, str], list[str]] = {}
    details: dict[str, str] = {}
    for cause in (cause for cause in result.causes if cause not in shown):
        against = next((item for item in cause.evidence if item.effect in ("rules_out", "weakens")), None)
        if against:
            seen = f"It does not fit with: {_facts(catalog, against)}."
            details[against.rule] = seen if against.rule in given else against.because
            verb = "Ruled out" if against.effect == "rules_out" else "A poor fit"
            groups.setdefault((verb, against.rule), []).append(cause.title)
        else:
            groups.setdefault(("Less points to" if cause.evidence else "Nothing points to", ""), []).append(cause.title)
    items = [
        Item(f"{verb}: {'; '.join(titles)}.", details.get(rule, ""), rule) for (verb, rule), titles in groups.items()
    ]
    return [Section("Why the other causes fell away", items)] if details else []
