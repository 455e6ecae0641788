"""`diagnose calc`: one derived value."""

import click

from diagnose.cli import output
from diagnose.cli.options import as_json, settings, shared
from diagnose.errors import InputError, quoted


@click.command()
@click.argument("value", required=False)
@click.argument("answers", nargs=-1, metavar="[FACT=ANSWER]...")
@as_json
@shared("units", "pack")
def calc(value: str | None, answers: tuple[str, ...], as_json: bool) -> None:
    """Work out one value and show the working. With no value, list them."""
    from diagnose.calculations.calculator import calculable, calculate
    from diagnose.units.kinds import KINDS
    from diagnose.wording import details

    catalog, system = settings().catalog(), settings().units or "us"
    if value is None:
        listed = {name: (entry.label, KINDS[entry.kind].symbol(system)) for name, entry in calculable(catalog).items()}
        if as_json:
            output.print_json([{"name": name, "label": label, "unit": unit} for name, (label, unit) in listed.items()])
        else:
            print("\n".join(f"{name:<29}{label}{unit and f' ({unit})'}" for name, (label, unit) in listed.items()))
        return
    result = calculate(value, _facts(answers), system, catalog=catalog)
    if as_json:
        output.print_json(result.model_dump(mode="json"))
    else:
        output.print_sections(details.calculation(result))


def _facts(arguments: tuple[str, ...]) -> dict[str, str]:
    """`lift=11 ft` needs no quotes: a word without `=` belongs to the answer before it."""
    facts: dict[str, str] = {}
    for argument in arguments:
        name, equals, answer = argument.partition("=")
        if equals and name in facts:
            raise InputError(f"{name} is given twice.")
        if equals:
            facts[name] = answer
        elif facts:
            facts[next(reversed(facts))] += f" {argument}"
        else:
            raise InputError(f"{quoted(argument)} is not of the form fact=answer, such as lift=11ft.")
    return facts
