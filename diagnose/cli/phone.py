"""`diagnose app build`."""

from pathlib import Path

import click

from diagnose.cli.folders import active_packs, cache_folder
from diagnose.cli.options import PATH, settings, shared
from diagnose.cli.output import complain


@click.group()
def app() -> None:
    """The phone app."""


@app.command()
@click.argument("folder", metavar="DIR", type=PATH)
@shared("pack")
def build(folder: Path) -> None:
    """Write the phone app, with your packs, as a static folder for any HTTPS host."""
    from diagnose.server import build

    build.build(folder, active_packs(settings().pack), cache_folder(), complain)
    megabytes = sum(path.stat().st_size for path in folder.iterdir() if path.is_file()) / 1e6
    print(f"Built {folder} ({megabytes:.1f} MB). Put it on any HTTPS host.")
