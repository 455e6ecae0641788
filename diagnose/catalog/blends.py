"""Read a liquid that is named by its strength, such as `70/30 propane-butane`, `B20` or `30% glycol`."""

import re

from diagnose.errors import InputError
from diagnose.units.numbers import tidy

_GASES = re.compile(r"propane|butane")
_NUMBER = r"\d+(?:\.\d+)?"
_FILLER = re.compile(
    rf"propane|butane|{_NUMBER}|\b(?:lpg|autogas|mix|mixture|blend|and|with|in|percent)\b|[%/:,+&()_ -]"
)
_ID = re.compile(r"lpg_(\d+)%_propane")
_BIODIESEL = re.compile(r"(?:(?:bio-? ?)?diesel )?b-? ?([1-9]\d?)(?: (?:bio-? ?)?diesel)?|([1-9]\d?) ?% bio-? ?diesel")
_STRENGTH = re.compile(r"(\d+(?:[.,]\d+)?) ?(?:%|percent|pct|(?=wt|vol))|(\d\d) ?[/:-] ?(\d\d)")
_BASES = {"mass": r"\bby (?:weight|mass)|\bw/w|\bwt\b\.? ?%?", "volume": r"\bby volume|\bv/v|\bvol\b\.? ?%?"}
_OF_A_MIX = re.compile(r"\b(?:in|and|with|of|solution|mix|mixture|blend|premix|aqueous|water)\b|[()/,+&]")
_SOLUTION_ID = re.compile(r"([\d.]+)%_(\w+?)(_by_weight)?")
_PADDING = re.compile(r"\b(?:sae|engine|motor|gear|hydraulic|oil|fuel|grade|synthetic|gasoline|petrol|gas)\b")


def identify(text: str) -> str | None:
    """The id of a propane-butane mix or a biodiesel blend; None if the text names no such thing.

    >>> identify("butane/propane 70:30"), identify("LPG, 25% butane"), identify("diesel")
    ('lpg_30%_propane', 'lpg_75%_propane', None)
    """
    text = tidy(text).replace("_", " ")
    if found := _BIODIESEL.fullmatch(text):
        return f"b{found[1] or found[2]}"
    gases, numbers = _GASES.findall(text), [float(number) for number in re.findall(_NUMBER, text)]
    if _FILLER.sub("", text) or not (gases or re.search("lpg|autogas", text)):
        return None
    if not numbers:
        return "lpg_50%_propane" if len(set(gases)) == 2 else None
    adds_up = len(numbers) == 2 and abs(sum(numbers) - 100) < 0.5
    one_share = len(numbers) == 1 and "%" in text.replace("percent", "%") and numbers[0] <= 100
    if not gases or not (adds_up or one_share):
        raise InputError("give the shares of the mix with their gases, such as `70/30 propane-butane`")
    after_number = _GASES.search(text, text.index("%") if one_share and "%" in text else 0)
    first = after_number[0] if after_number else gases[-1]
    propane = round(numbers[0] if first == "propane" else 100 - numbers[0])
    return {0: "butane", 100: "propane"}.get(propane, f"lpg_{propane}%_propane")


def propane_share(name: str) -> float | None:
    found = _ID.fullmatch(name)
    return int(found[1]) / 100 if found else None


def biodiesel_share(name: str) -> float | None:
    return int(name[1:]) / 100 if re.fullmatch(r"b\d\d?", name) else None


def strength(text: str) -> tuple[str, float | None, str]:
    """What is dissolved, its percent if given, and whether that is by `mass` or `volume` if that is said.

    >>> strength("Water/glycol 70/30"), strength("caustic soda, 50% w/w")
    (('glycol', 30.0, ''), ('caustic soda', 50.0, 'mass'))
    """
    text = tidy(text).replace("_", " ")
    found = _STRENGTH.search(text)
    rest = f"{text[: found.start()]} {text[found.end() :]}" if found else text
    basis = next((name for name, pattern in _BASES.items() if re.search(pattern, rest)), "")
    solute = " ".join(_OF_A_MIX.sub(" ", re.sub(_BASES[basis], " ", rest) if basis else rest).split()).strip("- ")
    if not found:
        return solute, None, basis
    if found[1]:
        of_water = bool(re.match(r" ?water\b(?![ /-]*[a-z])", text[found.end() :]))
        percent = float(found[1].replace(",", "."))
        percent = 100 - percent if of_water else percent
    else:
        percent = float(found[3] if rest.strip().startswith("water") else found[2])
    if not 0 < percent <= 100 or (found[2] and int(found[2]) + int(found[3]) != 100):
        raise InputError("give one strength in percent, such as `30% glycol`, or shares that add up to 100")
    return solute, percent, basis


def solution_id(solute: str, percent: float, by_weight: bool) -> str:
    return f"{round(percent, 2):g}%_{solute}" + "_by_weight" * by_weight


def solution_of(name: str) -> tuple[str, float, bool] | None:
    found = _SOLUTION_ID.fullmatch(name)
    return (found[2], float(found[1]), bool(found[3])) if found else None


def without_padding(text: str) -> str:
    """A grade without the words round it: `SAE 15W-40 engine oil` is `15w-40`. Text with no grade is left alone."""
    bare = " ".join(_PADDING.sub(" ", tidy(text).replace("/", "-")).split())
    return bare if re.fullmatch(r"\d+w[ -]?\d+|e-?\d+|(?:iso ?(?:vg)?|vg|aw) ?\d+", bare) else text
