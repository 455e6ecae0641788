"""Rules in plain words."""

from diagnose.catalog.conditions import Condition
from diagnose.catalog.gather import entry_id
from diagnose.catalog.model import PLACEHOLDER, Catalog, Reading, Rule
from diagnose.catalog.schema import ANOTHER_FAULT
from diagnose.files.text import key

_STEPS = {
    "confirms": "confirms",
    "telltale": "is a telltale of",
    "strong": "points strongly to",
    "some": "points somewhat to",
    "against": "counts against",
    "unlikely": "makes unlikely",
    "contradicts": "contradicts",
    "rules_out": "rules out",
}


def _label(catalog: Catalog, name: str) -> str:
    if name in catalog.thresholds:
        return str(catalog.thresholds[name][1].value)
    return (catalog.values.get(name) or catalog.questions[name]).label


def _condition(catalog: Catalog, condition: Condition) -> str:
    clauses = (" and ".join(f"“{_label(catalog, t.name)}” {t.words.replace('_', ' ')}" for t in c) for c in condition)
    return "; or ".join(clauses)


def reason(catalog: Catalog, rule: Rule | Reading) -> str:
    """The rule's sentence, with a name where each number would go."""

    def name(text: str) -> str:
        return _label(catalog, text) if text in catalog.thresholds else f"[{_label(catalog, text).lower()}]"

    return PLACEHOLDER.sub(lambda found: name(key(found[1])), rule.entry.because)


def in_words(catalog: Catalog, rule: Rule | Reading) -> list[str]:
    lines = [f"If {_condition(catalog, rule.when)}."]
    if rule.unless:
        lines.append(f"Unless {_condition(catalog, rule.unless)}.")
    if isinstance(rule, Reading):
        lines.append(f"Then “{_label(catalog, rule.target)}” is taken as {rule.word}.")
    else:
        for step, verb in _STEPS.items():
            if titles := [catalog.causes[c].title for c, s in rule.then.items() if s == step and c in catalog.causes]:
                lines.append(f"It {verb}: {'; '.join(titles)}.")
        if ANOTHER_FAULT in rule.then:
            lines.append(f"It {_STEPS[rule.then[ANOTHER_FAULT]]} a second fault.")
        if rule.entry.stop or rule.entry.warn:
            lines.append("It tells you to stop the pump." if rule.entry.stop else "It gives a warning.")
    lines += [f"Because: {reason(catalog, rule)}", f"Pumps: {', '.join(rule.entry.pumps) or 'all'}."]
    return [*lines, f"Source: {rule.source}.", *([f"From the pack {rule.pack}."] if rule.pack else [])]


def every_rule(catalog: Catalog) -> dict[str, Rule | Reading]:
    return {**catalog.readings, **catalog.rules}


def search(catalog: Catalog, words: list[str], pump: str = "", cause: str = "") -> list[Rule | Reading]:
    """The rule with this id, or else those whose text has every word."""
    rules = every_rule(catalog)
    if len(words) == 1 and entry_id(words[0]) in rules:
        return [rules[entry_id(words[0])]]
    found = []
    for name, rule in rules.items():
        then = rule.then if isinstance(rule, Rule) else {}
        text = " ".join([name, *rule.names, *then, *in_words(catalog, rule)]).casefold()
        applies = pump in ("", *(rule.entry.pumps or catalog.families)) and cause in ("", *then)
        if applies and all(word.casefold() in text for word in words):
            found.append(rule)
    return sorted(found, key=lambda rule: isinstance(rule, Reading))
