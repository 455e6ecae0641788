"""Drive the real application by keys, and read what it shows."""

from contextlib import asynccontextmanager

from textual.events import Paste

from diagnose.tui.app import DiagnoseApp, Launch


class Technician:
    def __init__(self, pilot):
        self.pilot, self.app = pilot, pilot.app

    async def press(self, *keys):
        for key in keys:
            await self.pilot.press(key)
            await self.pilot.pause()

    async def type(self, text, then="enter"):
        await self.pilot.press(*text)
        await self.press(*filter(None, [then]))

    async def paste(self, text):
        self.app.post_message(Paste(text))
        await self.pilot.pause()

    @property
    def lines(self):
        return [strip.text for strip in self.app.screen._compositor.render_strips()]

    def sees(self, text):
        """Anywhere on the screen, reading each pane as running text."""
        panes = zip(*(line.partition("│")[::2] for line in self.lines), strict=True)
        return any(text in " ".join(" ".join(pane).replace("▁", " ").split()) for pane in panes)

    async def waits_for(self, text):
        for _ in range(400):
            if self.sees(text):
                return
            await self.pilot.pause(0.02)
        raise AssertionError(f"never saw {text!r} in\n" + "\n".join(self.lines))

    @property
    def fact(self):
        return getattr(self.view, "fact", None)

    @property
    def view(self):
        return self.app.shown.view

    async def is_asked(self, fact):
        self.app.session.flow.pages[1].ask(fact)
        self.app.present(self.app.session.shown())
        await self.pilot.pause()

    @property
    def visit(self):
        return self.app.session.desk.visit

    async def answer(self, answer):
        offered = [choice.id for choice in self.view.choices]
        words = answer if isinstance(answer, list) else [answer]
        if answer == "unknown":
            await self.press("?")
        elif all(word in offered for word in words):
            await self.press(*(str(offered.index(word) + 1) for word in words))
            await self.press(*["enter"] * (isinstance(answer, list)))
        else:
            await self.type(answer)

    async def starts(self, family):
        """Pick a machine that stands for a whole family."""
        kinds = ["dispenser", "rotary", "centrifugal", "liquid_ring"]
        await self.press(*(["2"] if family == "dispenser" else ["9", str(kinds.index(family) + 1)]))

    async def goes_through(self, answers):
        """Answer whatever is asked, until the result comes. Returns what was asked."""
        asked = []
        while self.fact:
            assert self.fact not in asked, "\n".join(self.lines)
            asked.append(self.fact)
            await self.answer(answers.get(self.fact, "unknown"))
        return asked

    async def gives(self, label, text):
        """Give or change an answer out of turn."""
        await self.press("f2")
        await self.type(label)
        await self.press("ctrl+u")
        await self.type(text)


@asynccontextmanager
async def technician(size=(80, 24), **launch):
    async with DiagnoseApp(Launch(**launch)).run_test(size=size, notifications=True) as pilot:
        yield Technician(pilot)
