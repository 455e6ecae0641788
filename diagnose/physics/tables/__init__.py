"""Published figures, written by scripts/make_tables.py. Each file credits its source."""

import json
import pkgutil
from functools import cache
from typing import Any


@cache
def load(name: str) -> Any:
    return json.loads(pkgutil.get_data(__name__, f"{name}.json") or b"")
