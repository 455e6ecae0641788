"""Drive the interview with no screen."""

from diagnose.interview.computer import session_on
from diagnose.interview.question import DONE, DONT_KNOW
from diagnose.interview.views import QuestionView


class Sitting:
    def __init__(self, catalog, **settings):
        self.session = session_on(catalog, **settings)
        self.shown = self.session.shown()

    @property
    def view(self):
        return self.shown.view

    @property
    def visit(self):
        return self.session.desk.visit

    def do(self, command, *arguments):
        self.shown = self.session.do(command, *arguments)
        return self.view

    def choose(self, *names):
        return [self.do("choose", name) for name in names][-1]

    def answer(self, answer):
        if answer == "unknown":
            return self.choose(DONT_KNOW)
        if self.view.mode == "ticks":
            return self.choose(*(answer if isinstance(answer, list) else []), DONE)
        if self.view.mode == "choice":
            return self.choose(answer)
        self.do("type", answer)
        return self.choose(DONE)

    def give(self, **answers):
        """Out of turn."""
        for fact, answer in answers.items():
            self.do("answers")
            self.choose(fact)
            self.answer(answer)
        return self.view

    def go_through(self, answers):
        """Answer whatever is asked, until the result comes. Returns each question's view."""
        views = []
        while isinstance(self.view, QuestionView):
            assert self.view.fact not in [view.fact for view in views], self.view.error
            views.append(self.view)
            self.answer(answers.get(self.view.fact, "unknown"))
        return views

    def fill(self, button="", **values):
        for name, text in values.items():
            self.do("edit", name, text)
        return self.do("submit", button)


def texts(sections):
    return [f"{part.title}: {item.text}" for part in sections for item in part.items]
