"""`diagnose check`, `rules` and `schema`: the commands for people who write rules."""

from pathlib import Path
from typing import TYPE_CHECKING

import click

from diagnose.cli import output
from diagnose.cli.folders import active_packs
from diagnose.cli.options import PATH, as_json, settings, shared
from diagnose.errors import InputError, LogError, quoted, suggestion
from diagnose.files.text import key, printable

if TYPE_CHECKING:
    from diagnose.catalog.model import Catalog

_LONG_REPLAY = 50


@click.command()
@click.argument("packs", nargs=-1, type=PATH)
@shared("log", "pack")
def check(packs: tuple[Path, ...]) -> int:
    """Validate and test our rules with any packs, and show which closed cases the packs change."""
    from diagnose.catalog.loader import load_catalog
    from diagnose.reasoning.lint import count_examples, lint

    named = [*settings().pack, *packs]
    every = active_packs(named)
    catalog = load_catalog(every)
    for notice in catalog.notices:
        output.complain(f"Notice: {notice}")
    if problems := lint(catalog):
        return output.complain("\n".join([*problems, f"Problems found: {len(problems)}."]), 2)
    print(
        f"No problems in {len(catalog.rules)} rules, {len(catalog.readings)} readings, {len(catalog.causes)} causes "
        f"and {len(catalog.questions)} questions; {count_examples(catalog)} examples pass."
    )
    if every:
        checked = {path.resolve() for path in named or every}
        try:
            _replay(load_catalog(path for path in every if path.resolve() not in checked), catalog)
        except LogError as error:
            output.complain(f"{error} No cases were replayed.")
    return 0


def _replay(before: "Catalog", after: "Catalog") -> None:
    from diagnose.caselog.replay import replay

    log = settings().open_log()
    total = sum(log.history().closed.values())
    changed = 0
    for change in output.Progress("Replaying", total, total > _LONG_REPLAY).over(
        replay(log, before, after), printing=True
    ):
        if change:
            changed += 1
            print(printable(change))
    print(f"Replayed {total} closed case{'s' * (total != 1)}: {changed} changed.")


@click.command()
@click.argument("words", nargs=-1)
@click.option("--pump", default="", help="Only rules for this kind of pump.")
@click.option("--cause", default="", help="Only rules that weigh this cause.")
@as_json
@shared("pack")
def rules(words: tuple[str, ...], pump: str, cause: str, as_json: bool) -> None:
    """List the rules, search them by words, or show one by its id."""
    from diagnose.catalog import rulebook
    from diagnose.wording.sections import section

    catalog = settings().catalog()
    for name, known, what in ((pump, catalog.families, "kind of pump"), (cause, catalog.causes, "cause")):
        if name and key(name) not in known:
            raise InputError(f"{quoted(name)} is not a {what}.{suggestion(key(name), known)}")
    found = rulebook.search(catalog, list(words), key(pump), key(cause))
    if as_json:
        output.print_json(
            [{"id": r.entry.id, "pack": r.pack or None, "text": rulebook.in_words(catalog, r)} for r in found]
        )
    elif len(found) == 1:
        output.print_sections(section(found[0].entry.id, rulebook.in_words(catalog, found[0])))
    elif found:
        for rule in found:
            pack = f" [{rule.pack}]" if rule.pack else ""
            print(printable(f"{rule.entry.id}{pack}: {rulebook.reason(catalog, rule)}"))
    else:
        print(f"No rule matches.{suggestion(' '.join(words), rulebook.every_rule(catalog))}")


@click.command()
@click.argument("kind", type=click.Choice(["pack", "case"]))
@shared("pack")
def schema(kind: str) -> None:
    """Print the JSON Schema of a pack's files or of a case file, for an editor."""
    from diagnose.catalog.json_schemas import case_schema, pack_schema

    output.print_json(pack_schema() if kind == "pack" else case_schema(settings().catalog()))
