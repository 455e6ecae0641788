"""Read YAML or JSON into dicts, lists and strings.

The tree is built straight from the parser's events. No constructor runs, so no tag can run code and
no scalar changes type: `007` and `No` stay as written. The limits apply while reading.
"""

import json
import re
from collections.abc import Iterator, Sequence
from typing import Any

import yaml

from diagnose.errors import InputError, quoted
from diagnose.files import limits

Where = tuple[str | int, ...]

_PARSER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_NULLS = frozenset(["", "~", "null", "Null", "NULL"])
_ODD_SPACES = re.compile("[\u00a0\u2007\u202f\u2009]")
_CURLY_DOUBLE = re.compile(r"(^[ ]*|[:\-][ ]+|[\[{,][ ]*)[“„]([^\n“”\"]*)[”“](?=[ ]*(?:$|[:,\]}#]))", re.M)
_CURLY_SINGLE = re.compile(r"(^[ ]*|[:\-][ ]+|[\[{,][ ]*)‘([^\n‘’']*)’(?=[ ]*(?:$|[:,\]}#]))", re.M)


def load(text: str, name: str) -> Any:
    """Parse one document. An `InputError` gives the file's name, the line and the cause."""
    if text.lstrip()[:1] == "{":
        text = _json_as_yaml(text)
    try:
        return _read(text, name)
    except yaml.MarkedYAMLError as error:
        if "nesting" in str(error.problem):  # the parser's own limit, met while it looks ahead
            raise InputError(f"{name}:1: nested deeper than the limit of {limits.NESTING} levels.") from None
        mark = error.problem_mark or error.context_mark
        hint = " Indent with spaces, not tabs." if "\t" in text else " Check indents, colons and quotes."
        raise InputError(f"{name}:{mark.line + 1 if mark else 1}: {error.problem}.{hint}") from None
    except (yaml.YAMLError, UnicodeError):
        raise InputError(f"{name}: holds a control character, which YAML does not allow.") from None


def line_index(text: str) -> dict[Where, int]:
    """The line of every key and list item, for messages about a document that has loaded."""
    builder = _Builder(_events(_straightened(text)), "", lines={})
    builder.document()
    return builder.lines or {}


def line_of(index: dict[Where, int], where: Sequence[str | int]) -> int:
    """The line of the deepest part of `where` that the document has."""
    return next((index[tuple(where[:n])] for n in range(len(where), 0, -1) if tuple(where[:n]) in index), 1)


def _read(text: str, name: str) -> Any:
    try:
        return _Builder(_events(_straightened(text)), name).document()
    except yaml.MarkedYAMLError:
        # Curly quotes inside a quoted string are the user's own, and must not be straightened.
        return _Builder(_events(_ODD_SPACES.sub(" ", text)), name).document()


def _events(text: str) -> Iterator[Any]:
    return iter(_PARSER(text).get_event, None)


def _straightened(text: str) -> str:
    """Undo what a word processor does to quotes and spaces that were meant as syntax."""
    if text.isascii():
        return text
    text = _ODD_SPACES.sub(" ", text)
    if "“" in text:
        text = _CURLY_DOUBLE.sub(r'\1"\2"', text)
    return _CURLY_SINGLE.sub(r"\1'\2'", text) if "‘" in text else text


def _json_as_yaml(text: str) -> str:
    """JSON is YAML, but for tab indents and the surrogate pairs in which it writes rare characters."""
    pair = r"(?<!\\)\\u[dD][89abAB][0-9a-fA-F]{2}\\u[dD][c-fC-F][0-9a-fA-F]{2}"
    return re.sub(pair, lambda found: json.loads(f'"{found[0]}"'), text).replace("\t", " ")


class _Builder:
    def __init__(self, events: Iterator[Any], name: str, lines: dict[Where, int] | None = None) -> None:
        self.events = events
        self.name = name
        self.lines = lines
        self.anchors: dict[str, tuple[Any, int]] = {}
        self.nodes = 0
        self.aliases = 0

    def refuse(self, event: Any, problem: str) -> InputError:
        return InputError(f"{self.name}:{event.start_mark.line + 1}: {problem}")

    def document(self) -> Any:
        found = None
        for event in self.events:
            if type(event) is yaml.DocumentStartEvent:
                value = self.node(next(self.events), ())
                if found is not None and value is not None:
                    raise self.refuse(event, "a second document starts here; keep one to a file.")
                found = value if found is None else found
        return found

    def node(self, event: Any, where: Where) -> Any:
        kind, before = type(event), self.nodes
        if kind is yaml.AliasEvent:
            return self.alias(event)
        self.count(event, 1)
        if event.tag not in (None, "!", "tag:yaml.org,2002:str"):
            raise self.refuse(event, f"the tag {quoted(event.tag)} is not allowed: files hold data only.")
        value: Any
        if kind is yaml.ScalarEvent:
            value = None if not event.style and event.value in _NULLS else event.value
        elif len(where) >= limits.NESTING:
            raise self.refuse(event, f"nested deeper than the limit of {limits.NESTING} levels.")
        else:
            value = self.mapping(where) if kind is yaml.MappingStartEvent else self.sequence(where)
        if event.anchor:
            self.anchors[event.anchor] = (value, self.nodes - before)
        return value

    def count(self, event: Any, nodes: int) -> None:
        self.nodes += nodes
        if self.nodes > limits.NODES:
            raise self.refuse(event, f"more than the limit of {limits.NODES:,} items, aliases expanded.")

    def alias(self, event: Any) -> Any:
        self.aliases += 1
        if self.aliases > limits.ALIASES:
            raise self.refuse(event, f"more than the limit of {limits.ALIASES:,} aliases.")
        if event.anchor not in self.anchors:
            raise self.refuse(event, f"the alias *{event.anchor} has no finished anchor before it.")
        value, size = self.anchors[event.anchor]
        self.count(event, size + (len(value) // 100 if isinstance(value, str) else 0))
        return value

    def sequence(self, where: Where) -> list[Any]:
        items: list[Any] = []
        while type(event := next(self.events)) is not yaml.SequenceEndEvent:
            items.append(self.node(event, self.mark(event, (*where, len(items)))))
        return items

    def mapping(self, where: Where) -> dict[str, Any]:
        own: dict[str, Any] = {}
        merged: dict[str, Any] = {}
        while type(event := next(self.events)) is not yaml.MappingEndEvent:
            name = self.node(event, (*where, ""))
            if not isinstance(name, str):
                raise self.refuse(event, "a key must be plain text.")
            if name in own:
                raise self.refuse(event, f"duplicate key {quoted(name)}.")
            value = self.node(next(self.events), self.mark(event, (*where, name)))
            if name != "<<":
                own[name] = value
                continue
            for part in value if isinstance(value, list) else [value]:
                if not isinstance(part, dict):
                    raise self.refuse(event, "`<<` merges mappings only.")
                merged = part | merged
        return merged | own if merged else own

    def mark(self, event: Any, where: Where) -> Where:
        if self.lines is not None:
            self.lines[where] = event.start_mark.line + 1
        return where
