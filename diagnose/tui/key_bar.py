"""The keys that work now. Textual's Footer remounts a widget per key at each change of focus."""

from collections.abc import Callable

from textual.binding import Binding
from textual.content import Content
from textual.geometry import Size
from textual.style import Style
from textual.widget import Widget


class KeyBar(Widget):
    """On a narrow screen it takes a second line."""

    def __init__(self, label_of: Callable[[Binding], str]) -> None:
        super().__init__()
        self.label_of, self.status = label_of, ""
        self.keys: list[tuple[str, str, str]] = []

    def on_mount(self) -> None:
        self.auto_links = False
        self.screen.bindings_updated_signal.subscribe(self, lambda _: self._list())
        self._list()

    def show(self, status: str) -> None:
        if status != self.status:
            self.status = status
            self.refresh(layout=True)

    def _list(self) -> None:
        shown = [(key, active.binding) for key, active in self.screen.active_bindings.items() if active.binding.show]
        keys = [(key, self.app.get_key_display(binding), self.label_of(binding)) for key, binding in shown]
        if keys != self.keys:
            self.keys = keys
            self.refresh(layout=True)

    def _lines(self, width: int) -> list[Content]:
        lines = [Content("")]
        for key, name, label in self.keys:
            click = Style.from_meta({"@click": f"app.simulate_key({key!r})"})
            part = Content.assemble((f" {name} ", "bold $text-accent"), label).stylize(click)
            lines += [Content("")] * (len(lines[-1]) + len(part) > width)
            lines[-1] += part
        if self.status:
            lines += [Content("")] * (len(lines[-1]) + len(self.status) + 1 > width)
            lines[-1] += Content.styled(self.status.rjust(width - len(lines[-1])), "italic")
        return lines

    def get_content_height(self, container: Size, viewport: Size, width: int) -> int:
        return len(self._lines(width))

    def render(self) -> Content:
        return Content("\n").join(self._lines(self.size.width))
