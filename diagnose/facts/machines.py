"""Find a machine by what the trade calls it."""

from diagnose.catalog.model import Catalog
from diagnose.files.text import key


def matching(catalog: Catalog, typed: str) -> list[str]:
    """The machines that fit what has been typed so far: a whole name, then the start of one, then its words."""
    question, text = catalog.questions["machine"], key(typed)
    names = {name: [name, key(label)] for name, label in question.choices.items()}
    for alias, name in question.aliases.items():
        names[name].append(alias)
    words = [word for word in text.split("_") if word not in ("", "pump")] or [text]

    def fit(spellings: list[str]) -> int:
        parts = "_".join(spellings).replace(":", "").replace(",", "").split("_")
        tests = (
            text in spellings,
            any(spelling.startswith(text) for spelling in spellings),
            all(any(part.startswith(word) for part in parts) for word in words),
        )
        return next((place for place, passed in enumerate(tests) if passed), len(tests))

    places = {name: fit(spellings) for name, spellings in names.items()}
    return sorted((name for name in names if places[name] < 3), key=places.__getitem__)
