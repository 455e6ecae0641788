"""A stored case: a list of events that is only ever added to.

Each event names the ones that it replaces. When two laptops change the same thing, neither replaces
the other: the later one is current, and the other stays in view as a conflict.
"""

import uuid
from collections import defaultdict
from dataclasses import dataclass, field
from datetime import UTC, datetime
from functools import cached_property
from typing import Any, NamedTuple

from pydantic import BaseModel, ConfigDict

from diagnose.reasoning.result import Assessment

ANSWER, OUTCOME, DIAGNOSIS = "answer", "outcome", "diagnosis"
JOB_FACTS = ("site", "pump_id", "technician", "notes")
PLAUSIBLE_YEARS = range(1971, 3000)


def timestamp(moment: datetime | None = None) -> str:
    """UTC in one fixed form, so that text order is time order."""
    return (moment or datetime.now(UTC)).astimezone(UTC).isoformat(timespec="milliseconds")


def local_date(stamp: str) -> str:
    return datetime.fromisoformat(stamp).astimezone().date().isoformat()


class Event(NamedTuple):
    """An answer as typed, an outcome or a diagnosis. None takes an answer back, or reopens the case."""

    id: str
    seq: int
    at: str
    kind: str
    name: str
    replaces: tuple[str, ...]
    value: Any


class Outcome(BaseModel):
    """What was really found. `other` is a cause that the catalog lacks."""

    model_config = ConfigDict(frozen=True, extra="forbid", defer_build=True)

    causes: list[str] = []
    other: str = ""
    fix: str = ""
    worked: bool | None = None


@dataclass(frozen=True)
class Record:
    uuid: str = field(default_factory=lambda: str(uuid.uuid4()))
    opened_at: str = field(default_factory=timestamp)
    events: tuple[Event, ...] = ()

    @cached_property
    def heads(self) -> dict[tuple[str, str], list[Event]]:
        """For each thing, the events that nothing has replaced, the current one last."""
        replaced = {earlier for event in self.events for earlier in event.replaces}
        found = defaultdict(list)
        for event in sorted(self.events, key=lambda event: (event.at, event.id)):
            if event.id not in replaced:
                found[event.kind, event.name].append(event)
        return dict(found)

    def current(self, kind: str) -> Event | None:
        return self.heads.get((kind, ""), [None])[-1]

    @cached_property
    def answers(self) -> dict[str, str]:
        """The current answers, in the order given. Notes from both sides of a conflict are joined."""
        found = {}
        for (kind, name), events in sorted(self.heads.items(), key=lambda item: item[1][-1][1:3]):
            texts = [event.value for event in (events if name == "notes" else events[-1:]) if event.value]
            if kind == ANSWER and texts:
                found[name] = "\n".join(dict.fromkeys(texts))
        return found

    @cached_property
    def outcome(self) -> Outcome | None:
        event = self.current(OUTCOME)
        return Outcome.model_validate(event.value) if event and event.value is not None else None

    @property
    def status(self) -> str:
        return "closed" if self.outcome else "open"

    @cached_property
    def diagnosis(self) -> Assessment | None:
        """What the technician was last told, whatever the rules say now."""
        event = self.current(DIAGNOSIS)
        return Assessment.model_validate(event.value) if event else None

    @property
    def diagnosis_is_current(self) -> bool:
        event = self.current(DIAGNOSIS)
        later = (e for e in self.events if event and e.seq >= event.seq and e.kind == ANSWER)
        return event is not None and all(e.name in JOB_FACTS for e in later)

    @property
    def conflicts(self) -> list[Event]:
        """What another laptop said that is not current."""
        return [
            event
            for (kind, name), events in self.heads.items()
            for event in events[:-1]
            if kind != DIAGNOSIS and name != "notes" and event.value != events[-1].value
        ]

    def plus(self, kind: str, name: str, value: Any, at: str | None = None) -> "Record":
        replaces = tuple(event.id for event in self.heads.get((kind, name), ()))
        seq = max((event.seq for event in self.events), default=0) + 1
        event = Event(uuid.uuid4().hex[:16], seq, at or timestamp(), kind, name, replaces, value)
        return Record(self.uuid, self.opened_at, (*self.events, event))


def leading_cause(diagnosis: dict[str, Any] | None) -> str:
    """`Assessment.leading` of a stored diagnosis, without the cost of validating it."""
    if not diagnosis or diagnosis["verdict"] == "no_fault" or not diagnosis["causes"]:
        return ""
    first = diagnosis["causes"][0]
    supported = any(item["effect"] in ("confirms", "supports") for item in first["evidence"])
    return first["id"] if supported and first["status"] != "ruled_out" else ""
