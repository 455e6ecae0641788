"""From a complaint to answers, each with the words behind it. What is unsure is not read."""

from collections import defaultdict
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from diagnose.catalog.answers import as_text
from diagnose.catalog.model import Catalog
from diagnose.catalog.phrases.stance import Hit, Sentence
from diagnose.catalog.schema import Question
from diagnose.facts.figures import figures

_NAME_POINTS = 3  # a hint has one; either has one more if it takes several words
_CLEAR_LEAD = 2
_QUOTED_CHARS = 120
_MOST_QUOTES = 3
_TAKEN_IF_DOUBTED = ("hazard",)


class Heard(NamedTuple):
    answer: str
    words: str


class Machine(NamedTuple):
    """The machine that the text fits best, and whether it is plain enough to be taken as said."""

    name: str
    words: str
    plain: bool


class _Said(NamedTuple):
    rank: int
    answer: str
    words: str


@lru_cache(maxsize=4)
def _sentences(catalog: Catalog, text: str) -> list[Sentence]:
    book = catalog.phrase_book
    return [Sentence(book, tokens) for tokens in book.speller.sentences(text) if tokens]


def _quote(text: str, start: int, end: int) -> str:
    words = " ".join(text[start:end].split())
    return words if len(words) <= _QUOTED_CHARS else words[: _QUOTED_CHARS - 1] + "…"


def _words(text: str, sentence: Sentence, first: int, last: int) -> str:
    return _quote(text, sentence.tokens[first].start, sentence.tokens[last].end)


@lru_cache(maxsize=4)
def machine_in(catalog: Catalog, text: str, family: str | None) -> Machine | None:
    """Each different name or hint counts once. With a `family`, only its machines are considered."""
    points: dict[str, dict[str, tuple[int, str]]] = defaultdict(dict)
    for sentence in _sentences(catalog, text):
        for hit in sentence.fullest([hit for hit in sentence.hits if "machine" in hit.phrases.means]):
            names = [name for name in _answers(hit.phrases.means["machine"]) if name in catalog.machines]
            worth = (1 if hit.phrases.hint else _NAME_POINTS) + (len(hit.places) > 1)
            said = " ".join(sentence.words[place] for place in hit.places).removesuffix("s")
            for name in (name for name in names if family in (None, catalog.machines[name].family)):
                points[name].setdefault(said, (worth, _words(text, sentence, hit.places[0], hit.places[-1])))
    totals = {name: sum(worth for worth, _ in some.values()) for name, some in points.items()}
    if not totals:
        return None
    best, *others = sorted(totals, key=lambda name: -totals[name])
    plain = totals[best] >= _NAME_POINTS and all(totals[name] + _CLEAR_LEAD <= totals[best] for name in others)
    names = [words for worth, words in points[best].values() if worth >= _NAME_POINTS]
    quotes = names or [words for _, words in points[best].values()]
    return Machine(best, "; ".join(quotes[:_MOST_QUOTES]), plain)


def _answers(written: object) -> list[str]:
    return list(map(as_text, written if isinstance(written, list) else [written]))


@lru_cache(maxsize=4)
def facts_in(catalog: Catalog, text: str, machine: str, family: str) -> dict[str, Heard]:
    """Everything but the machine, as it is meant on this one."""
    said: dict[str, list[_Said]] = defaultdict(list)
    sentences = _sentences(catalog, text)
    for sentence, following in zip(sentences, [*sentences[1:], None], strict=False):
        for fact, one in _said(catalog, text, sentence, following, {machine, family}):
            said[fact].append(one)
        for figure in figures(sentence, text):
            said[figure.fact].append(_Said(0, figure.answer, _quote(text, figure.start, figure.end)))
    settled = {fact: _settle(catalog.questions[fact], some) for fact, some in said.items()}
    return {fact: heard for fact, heard in settled.items() if heard}


def _said(
    catalog: Catalog, text: str, sentence: Sentence, following: Sentence | None, pump: set[str]
) -> Iterator[tuple[str, _Said]]:
    hits = [h for h in sentence.hits if "machine" not in h.phrases.means and pump & set(h.phrases.machines or pump)]
    naming = [hit for hit in hits if any(catalog.questions[fact].input for fact in hit.phrases.means)]
    hits = sentence.fullest([hit for hit in hits if hit not in naming])
    taken = {place for hit in hits for place in hit.places}
    for hit in [*hits, *naming]:
        first, last, denied = hit.places[0], hit.places[-1], sentence.denies(hit, taken)
        if sentence.is_past(first) or (hit not in naming and sentence.is_over(last, "hazard" in hit.phrases.means)):
            continue
        if hit.phrases.only and hit.phrases.only != sentence.outcome(hit, following):
            continue
        if denied:
            first = next((n for n in range(first, -1, -1) if sentence.has("negation", n, n + 1)), first)
        for fact, written in (hit.phrases.denied if denied else hit.phrases.means).items():
            for answer in _answers(written):
                if _stands(catalog.questions[fact], fact, answer, sentence, hit, following):
                    yield fact, _Said(hit.rank, answer, _words(text, sentence, first, last))


def _stands(
    question: Question, fact: str, answer: str, sentence: Sentence, hit: Hit, following: Sentence | None
) -> bool:
    """A guess is not a finding, and nor is a fault that was then put right. An impression survives a question."""
    if fact in _TAKEN_IF_DOUBTED or question.input:
        return True
    if question.impression and not hit.phrases.only:
        return not sentence.has("supposing", sentence.clause(hit.places[0])[0], hit.places[0])
    mended = sentence.has("work", hit.places[-1] + 1) or bool(following and following.has("work", 0, 2))
    return not sentence.doubts(hit.places[0]) and not (mended and question.healthy and answer not in question.healthy)


def _settle(question: Question, said: list[_Said]) -> Heard | None:
    """Between faults the book's order decides. A fault beats its absence in an impression; other clashes are unread."""
    first: dict[str, _Said] = {}
    for one in sorted(said, key=lambda one: (one.answer in question.healthy, one.rank)):
        first.setdefault(one.answer, one)
    if question.kind == "choices":
        return Heard(", ".join(first), "; ".join(dict.fromkeys(one.words for one in first.values())))
    faults_only = bool(question.healthy) and first.keys().isdisjoint(question.healthy)
    if len(first) > 1 and not (question.impression or faults_only):
        return None
    best = next(iter(first.values()))
    return Heard(best.answer, best.words)
