"""`diagnose app build` and `diagnose serve`."""

from importlib.util import find_spec
from pathlib import Path

import click

from diagnose.cli.folders import active_packs, cache_folder
from diagnose.cli.options import PATH, settings, shared
from diagnose.cli.output import complain
from diagnose.errors import BuildError, InputError

_THIS_COMPUTER = ("127.0.0.1", "localhost", "::1")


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


@click.command()
@click.option("--host", default="127.0.0.1", help="The address to listen on; this computer alone unless given.")
@click.option("--port", default=8000, type=click.IntRange(0, 65535), help="8000 unless given.")
@click.option("--certificate", type=PATH, help="A PEM certificate, to serve HTTPS.")
@click.option("--key", type=PATH, help="Its private key, if that is in a file of its own.")
@shared("pack")
def serve(host: str, port: int, certificate: Path | None, key: Path | None) -> None:
    """Serve the phone app, building it first if it is new or has changed."""
    if not (find_spec("fastapi") and find_spec("uvicorn")):
        raise BuildError('Serving needs the `server` extra: pip install ".[server]".')
    import socket

    import uvicorn

    from diagnose.server.site import site

    if key and not certificate:
        raise InputError("--key goes with --certificate.")
    config = uvicorn.Config(site(_built()), log_level="warning", ssl_certfile=certificate, ssl_keyfile=key)
    try:
        config.load()
    except OSError as error:
        raise InputError(f"The certificate or its key cannot be used: {error.strerror or error}.") from None
    try:
        listener = socket.create_server((host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET)
    except OSError as error:
        raise BuildError(f"Cannot listen on {host}, port {port}: {error.strerror or error}.") from None
    if host not in _THIS_COMPUTER and not certificate:
        complain("Warning: a phone works offline only over HTTPS. Give --certificate, or put a proxy in front.")
    address = f"[{host}]" if ":" in host else host
    print(f"Serving on http{'s' * bool(certificate)}://{address}:{listener.getsockname()[1]}/", flush=True)
    uvicorn.Server(config).run([listener])


def _built() -> Path:
    from diagnose.server import build

    packs = active_packs(settings().pack)
    folder = cache_folder() / f"app-{build.fingerprint(packs)}"
    if not (folder / "sw.js").is_file():
        build.build(folder, packs, cache_folder(), complain)
    return folder
