"""The ways from one screen to another. Each screen is imported when it is first wanted."""

import asyncio
from typing import Any

from textual.app import App
from textual.widget import AwaitMount

from diagnose.caselog.record import Record
from diagnose.caselog.visit import Visit
from diagnose.catalog.model import Catalog
from diagnose.errors import InputError
from diagnose.tui.base import Page
from diagnose.tui.dialogs import Menu, Reader


def interview(page: Page[Any], visit: Visit) -> AwaitMount:
    from diagnose.tui.interview import InterviewScreen

    return page.app.push_screen(InterviewScreen(visit))


def home(app: App[Any]) -> None:
    while len(app.screen_stack) > 1:
        app.pop_screen()


async def look_up_liquids(catalog: Catalog, answers: dict[str, str]) -> None:
    """Load any pure chemical off the screen's thread, since the first takes a moment."""
    for name, text in answers.items():
        if name in catalog.questions and catalog.questions[name].kind == "liquid":
            try:
                liquid = catalog.liquids.identify(text)
            except InputError:
                continue
            if liquid not in catalog.liquids.tabled:
                await asyncio.to_thread(catalog.liquids.__getitem__, liquid)


async def resume(page: Page[Any], record: Record) -> None:
    await look_up_liquids(page.desk.catalog, record.answers)
    home(page.app)
    interview(page, page.desk.begin(record))


async def known_pump(page: Page[Any]) -> None:
    from diagnose.tui.job import offer_installation

    pumps = [pump for pump in page.desk.consult(lambda log: log.pumps()) or [] if pump[1]]
    if not pumps:
        return page.tell(page.desk.problem or "No pump has been named yet. During an interview, F4 names it.")

    def chosen(number: str | None) -> None:
        if number is not None:
            site, pump = pumps[int(number)]
            visit = page.desk.begin()
            offer_installation(page, visit, {"site": site, "pump_id": pump}, lambda: interview(page, visit))

    choices = {str(n): ", ".join(filter(None, pump)) for n, pump in enumerate(pumps)}
    await page.app.push_screen(Menu("Which pump? Type to search.", choices, searchable=True), chosen)
    return None


async def calculator(page: Page[Any]) -> None:
    from diagnose.calculations.calculator import calculable
    from diagnose.tui.calculator import CalculatorScreen

    visit = page.desk.visit
    values = calculable(page.desk.catalog)
    choices = {name: value.label for name, value in values.items() if not visit or name in visit.case.scope.values}

    def chosen(name: str | None) -> None:
        if name:
            page.app.push_screen(CalculatorScreen(name, visit.answers if visit else {}))

    await page.app.push_screen(Menu("What do you want to work out? Type to search.", choices, searchable=True), chosen)


async def case_log(page: Page[Any]) -> None:
    from diagnose.tui.cases import CasesScreen

    if page.desk.log is None:
        return page.tell(page.desk.problem, bad=True)
    await page.app.push_screen(CasesScreen())
    return None


async def rule(page: Page[Any], name: str) -> None:
    from diagnose.catalog import rulebook
    from diagnose.wording.narrative import section

    found = rulebook.every_rule(page.desk.catalog).get(name)
    words = rulebook.in_words(page.desk.catalog, found) if found else ["This rule is no longer in the catalog."]
    await page.app.push_screen(Reader("Rule", section(name, words)))
