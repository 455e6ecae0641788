"""The keys that work now, in one line. Textual's Footer remounts a widget per key at each change of focus."""

from textual.content import Content
from textual.style import Style
from textual.widget import Widget


class KeyBar(Widget):
    def on_mount(self) -> None:
        self.auto_links = False
        self.screen.bindings_updated_signal.subscribe(self, lambda _: self.refresh())

    def render(self) -> Content:
        keys = [
            Content.assemble(
                (f" {self.app.get_key_display(binding)} ", "bold $text-accent"), f"{binding.description} "
            ).stylize(Style.from_meta({"@click": f"app.simulate_key({key!r})"}))
            for key, (_, binding, _, _) in self.screen.active_bindings.items()
            if binding.show
        ]
        return Content("").join(keys)
