"""An assessment as sections of plain text. The terminal, the screens and the reports all show these."""

import textwrap
from collections.abc import Iterable, Iterator, Mapping
from typing import Literal, NamedTuple

from diagnose.calculations.results import Bar, Calculated
from diagnose.catalog.schema import Question
from diagnose.files.text import printable
from diagnose.reasoning.result import Assessment, Cause, Evidence

Tone = Literal["heading", "plain", "quiet", "alarm"]

_SIGNS = {"confirms": "Confirms", "supports": "For", "weakens": "Against", "rules_out": "Rules out"}
_CONTENDERS = 3


class Item(NamedTuple):
    text: str
    detail: str = ""
    rule: str = ""


class Section(NamedTuple):
    title: str
    items: list[Item]
    alarm: bool = False


class Line(NamedTuple):
    text: str
    tone: Tone
    rule: str = ""


def section(title: str, texts: Iterable[str], alarm: bool = False) -> list[Section]:
    """One section, or none if there is nothing to say."""
    items = [Item(text) for text in texts]
    return [Section(title, items, alarm)] if items else []


def leaders(result: Assessment) -> list[Cause]:
    """The causes to act on: those likely or confirmed, and while undecided the next best too."""
    if result.leading is None:
        return []
    strong = [cause for cause in result.causes if cause.status in ("confirmed", "likely")]
    if result.verdict == "diagnosed":
        return strong
    rest = [c for c in result.causes[:_CONTENDERS] if c.status == "possible" and (c.strength or c is result.leading)]
    return strong + rest


def verdict(result: Assessment) -> list[Section]:
    lines = [result.summary, *(cause.history for cause in leaders(result)[:1] if cause.history)]
    if result.certain and result.verdict == "undecided":
        lines.append(f"Already certain: {' '.join(result.certain)}")
    if result.margin and result.margin.text not in result.warnings:
        lines.append(result.margin.text)
    return section("Diagnosis", lines)


def stop(result: Assessment) -> list[Section]:
    return section("STOP THE PUMP", result.stop_reasons, alarm=True)


def warnings(result: Assessment) -> list[Section]:
    return section("Warnings", (text for text in result.warnings if text not in result.stop_reasons))


def headline(result: Assessment) -> list[Section]:
    """The weightiest reason for each leading cause."""
    items = [
        Item(item.because, f"Rule {item.rule}{_pack(item)}", item.rule)
        for cause in leaders(result)[: None if result.verdict == "diagnosed" else 1]
        for item in [e for e in cause.evidence if e.effect in ("confirms", "supports")][:1]
    ]
    return [Section("Because", items)] if items else []


def _arrows(cause: Cause) -> str:
    return " → ".join([cause.title, *(link.to for link in cause.chain)])


def chains(result: Assessment) -> list[Section]:
    """Only a chain that passes through a mechanism says more than the reason does."""
    shown = leaders(result)[: None if result.verdict == "diagnosed" else 1]
    return section("How it comes about", (_arrows(cause) for cause in shown if len(cause.chain) > 1))


def understood_lines(result: Assessment, questions: Mapping[str, Question]) -> dict[str, str]:
    """By fact, in the words that its question uses."""
    lines = {}
    for heard in result.understood:
        question, answer = questions.get(heard.fact), result.facts.get(heard.fact, heard.answer)
        if question and question.choices:
            answer = "; ".join(question.choices.get(word, word).partition(":")[0] for word in heard.answer.split(", "))
        lines[heard.fact] = f"{question.label if question else heard.fact}: {answer}  “{heard.words}”"
    return lines


def understood(result: Assessment, questions: Mapping[str, Question]) -> list[Section]:
    nothing = ["Nothing could be read from it."] * ("complaint" in result.facts)
    return section("Read from the complaint", understood_lines(result, questions).values() or nothing)


def actions(result: Assessment) -> list[Section]:
    found = section("What would cure it, easiest first", (remedy.text for remedy in result.remedies))
    if result.verdict == "undecided":
        steps = () if result.settled else result.next_steps[:3]
        found += section("Find out next", (" ".join([f"{s.prompt} ({s.minutes:g} min)", *s.care]) for s in steps))
        return found + section("Inspect, in this order", result.inspection_order)
    for cause in leaders(result):
        name = f": {cause.title}" if len(leaders(result)) > 1 else ""
        found += section(f"Inspect next{name}", cause.inspect if cause.status != "confirmed" else ())
        found += section(f"Fix{name}", cause.fix)
    return found


def _pack(item: Evidence) -> str:
    return f", from the pack {item.pack}" if item.pack else ""


def _evidence(item: Evidence) -> Item:
    facts = "; ".join(f"{name} = {text}" for name, text in item.facts.items())
    weight = item.weight.replace("_", " ") + ("" if item.counted else ", not counted twice")
    detail = f"Rule {item.rule}{_pack(item)} ({weight}). Facts: {facts}. Source: {item.source}."
    return Item(f"{_SIGNS[item.effect]}: {item.because}", detail, item.rule)


def _links(cause: Cause) -> list[Item]:
    """The last link is a sign, whose rule stands with the evidence."""
    starts = [cause.title, *(link.to.capitalize() for link in cause.chain)]
    return [
        Item(f"{start} → {link.to}: {link.because}", f"Rule {link.rule}. Source: {link.source}.", link.rule)
        for start, link in zip(starts, cause.chain[:-1], strict=False)
    ]


def reasons(result: Assessment) -> list[Section]:
    return [
        Section(f"Why it is {cause.status}: {cause.title}", [*map(_evidence, cause.evidence), *_links(cause)])
        for cause in leaders(result)
    ]


def fell_away(result: Assessment) -> list[Section]:
    """Every other cause, under the weightiest thing against it."""
    shown = leaders(result)
    groups: dict[tuple[str, str], list[str]] = {}
    reasons: dict[str, Evidence] = {}
    for cause in (cause for cause in result.causes if cause not in shown):
        against = next((item for item in cause.evidence if item.effect in ("rules_out", "weakens")), None)
        if against:
            reasons[against.rule] = against
            verb = "Ruled out" if against.effect == "rules_out" else "A poor fit"
            groups.setdefault((verb, against.rule), []).append(cause.title)
        else:
            groups.setdefault(("Less points to" if cause.evidence else "Nothing points to", ""), []).append(cause.title)
    items = [
        Item(
            f"{verb}: {'; '.join(titles)}.",
            f"{reasons[rule].because} (Rule {rule}{_pack(reasons[rule])})" if rule else "",
            rule,
        )
        for (verb, rule), titles in groups.items()
    ]
    return [Section("Why the other causes fell away", items)] if reasons else []


def working(result: Assessment) -> list[Section]:
    items = [Item(f"{value.label}: {value.text}", value.working) for value in result.values.values()]
    return ([Section("Working", items)] if items else []) + section("Assumptions", result.assumptions)


def calculation(result: Calculated) -> list[Section]:
    answer = Section(f"{result.label}: {result.text}", [Item(result.working, f"Source: {result.source}")])
    rest = (("Warnings", result.warnings), ("Assumptions", result.assumptions), ("From", result.steps))
    return [answer, *(part for title, texts in rest for part in section(title, texts))]


def answers(facts: Mapping[str, str], labels: Mapping[str, str]) -> list[Section]:
    return section("Answers and readings", (f"{labels.get(name, name)}: {text}" for name, text in facts.items()))


def bar_cells(bar: Bar, width: int) -> str:
    """A row of the pressure budget in block characters, each role with its own texture."""
    start = min(round(bar.start * width), width - 1)
    length = round(bar.end * width) - start
    cells = {"level": "█", "loss": "░", "limit": "▒"}[bar.role] * length or ("▏" if bar.end > bar.start else "")
    return (" " * start + cells).ljust(width)


def wrapped(sections: Iterable[Section], width: int) -> Iterator[Line]:
    width = max(width, 20)
    for number, part in enumerate(sections):
        if number:
            yield Line("", "plain")
        yield from (Line(text, "alarm" if part.alarm else "heading") for text in _wrap(part.title, width, "", ""))
        for item in part.items:
            yield from (Line(text, "plain") for text in _wrap(item.text, width, "- ", "  "))
            yield from (Line(text, "quiet", item.rule) for text in _wrap(item.detail, width, "  ", "  "))


def _wrap(text: str, width: int, first: str, rest: str) -> Iterator[str]:
    for number, paragraph in enumerate(printable(text).splitlines()):
        indent = rest if number else first
        if 0 < len(paragraph) <= width - len(indent):
            yield indent + paragraph
            continue
        yield from textwrap.wrap(
            paragraph, width, initial_indent=indent, subsequent_indent=rest, break_on_hyphens=False
        )
