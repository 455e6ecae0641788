"""Use an installed copy from outside the checkout: the commands, a report, a chemical and the first screens."""

import asyncio
import json
import subprocess
import sys
from importlib.util import find_spec
from pathlib import Path

import openpyxl

import diagnose
from diagnose.tui.app import DiagnoseApp


def run(*arguments: str) -> str:
    command = [str(Path(sys.executable).with_name("diagnose")), *arguments]
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, encoding="utf-8").stdout


async def first_answers() -> None:
    app = DiagnoseApp()
    async with app.run_test(size=(80, 24)) as pilot:
        await pilot.press("2", "3")
        assert app.session.desk.visit.result.stop


assert Path(diagnose.__file__).is_relative_to(sys.prefix), "this is not the installed copy"
assert not find_spec("rules") and not find_spec("knowledge"), "data is installed as a top-level name"
result = json.loads(run("run", f"{sys.argv[1]}/winter-fuel-hot-day.yaml", "--json", "--save"))
assert result["causes"][0]["id"] == "vapor_lock"
assert result["engine"] == ("durable-rules" if sys.version_info < (3, 13) else "built-in")
assert "Pressure budget" in run("cases", "report", json.loads(run("cases", "list", "--json"))[0]["uuid"])
assert "psia" in run("calc", "vapor_pressure", "liquid=toluene", "temperature=100F")
assert "No problems" in run("check")
asyncio.run(first_answers())
book = openpyxl.Workbook()
for row in (["Pump type", "Lift (ft)"], ["rotary", 4.5]):
    book.active.append(row)
book.save("route.xlsx")
assert json.loads(run("run", "route.xlsx", "--json"))[0]["facts"]["lift"] == "4.5 ft"
megabytes = sum(path.lstat().st_size for path in Path(sys.prefix).rglob("*")) / 1e6
assert megabytes < 100, f"the install takes {megabytes:.0f} MB"
print(f"Python {sys.version.split()[0]}: the wheel works, with {result['engine']}, in {megabytes:.0f} MB.")
