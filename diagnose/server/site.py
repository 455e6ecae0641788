"""The web application."""

import mimetypes
from collections.abc import Awaitable, Callable
from pathlib import Path

from fastapi import FastAPI, Request, Response
from fastapi.staticfiles import StaticFiles

_HEADERS = {
    "Content-Security-Policy": "frame-ancestors 'none'",  # the page states the rest of its policy itself
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "no-referrer",
    "Cache-Control": "no-cache",
}


def site(phone_app: Path) -> FastAPI:
    mimetypes.add_type("text/javascript", ".js")  # Windows' registry may say otherwise
    app = FastAPI(title="pump-diagnose", docs_url=None, redoc_url=None)

    @app.middleware("http")
    async def with_headers(request: Request, respond: Callable[[Request], Awaitable[Response]]) -> Response:
        response = await respond(request)
        response.headers.update(_HEADERS)
        return response

    @app.get("/health")
    def health() -> dict[str, str]:
        return {"status": "ready"}

    app.mount("/", StaticFiles(directory=phone_app, html=True))
    return app
