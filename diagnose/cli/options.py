"""Options that may be given before or after a command's name."""

from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal, TypeVar

import click

import diagnose
from diagnose.cli.console import home_path
from diagnose.cli.folders import active_packs, cache_folder
from diagnose.cli.output import complain
from diagnose.errors import LogError

if TYPE_CHECKING:
    from diagnose.caselog.store import CaseLog
    from diagnose.catalog.model import Catalog

Command = TypeVar("Command", bound=Callable[..., Any])


class _Path(click.Path):
    def convert(self, value: Any, param: click.Parameter | None, ctx: click.Context | None) -> Any:
        return super().convert(home_path(str(value)), param, ctx)


PATH = _Path(path_type=Path)
_WAITING = "Waiting for another program to finish with the case log…"

_OPTIONS: dict[str, tuple[str, dict[str, Any]]] = {
    "units": (
        "--units",
        {"type": click.Choice(["us", "metric"], case_sensitive=False), "help": "Units to show results in."},
    ),
    "log": ("--log", {"type": PATH, "help": "The case log (or set DIAGNOSE_LOG)."}),
    "pack": ("--pack", {"type": PATH, "multiple": True, "help": "A folder of extra rules; may be repeated."}),
    "learn": (
        "--learn/--no-learn",
        {"default": None, "help": "Let closed cases shift the starting weights. On for the interview only."},
    ),
}


@dataclass
class Settings:
    units: Literal["us", "metric"] | None = None
    log: Path | None = None
    pack: list[Path] = field(default_factory=list)
    learn: bool | None = None

    def catalog(self) -> "Catalog":
        from diagnose.catalog.cache import cached_catalog

        packs = active_packs(self.pack)
        return diagnose.load_catalog(packs) if packs else cached_catalog(cache_folder())

    def open_log(self, create: bool = False, changing: bool = False) -> "CaseLog":
        """A log that is about to be made or changed is first backed up, and its risks are pointed out."""
        from diagnose.caselog import backups, location
        from diagnose.caselog.store import CaseLog

        log = CaseLog(self.log, create=create, waiting=lambda: complain(_WAITING))
        click.get_current_context().with_resource(log)
        if create or changing:
            for caution in location.cautions(log.path):
                complain(f"Warning: {caution}")
            try:
                backups.keep_daily(log.path)
            except LogError as error:
                complain(f"Warning: today's backup was not made. {error}")
        return log


def settings() -> Settings:
    return click.get_current_context().find_root().ensure_object(Settings)


def _remember(context: click.Context, parameter: click.Parameter, value: Any) -> None:
    chosen = context.find_root().ensure_object(Settings)
    if parameter.name == "pack":
        chosen.pack += value
    elif value is not None:
        setattr(chosen, str(parameter.name), value)


def shared(*names: str) -> Callable[[Command], Command]:
    def decorate(command: Command) -> Command:
        for name in reversed(names):
            flag, details = _OPTIONS[name]
            command = click.option(flag, expose_value=False, callback=_remember, **details)(command)
        return command

    return decorate


as_json = click.option("--json", "as_json", is_flag=True, help="Print JSON.")
to_file = click.option("--output", "-o", "path", type=PATH, help="Write to this file.")
in_full = click.option("--full", is_flag=True, help="Also give every step, the rules and the working.")
