import { send } from "../engine";
import { Budget } from "../parts/graphics";
import { Sections } from "../parts/sections";
import type { ResultView, TextView } from "../views";

export function Result({ view }: { view: ResultView }) {
  return (
    <>
      <nav class="tabs" aria-label="Parts of the result">
        {view.tabs.map((name, tab) => (
          <button type="button" key={name} aria-current={tab === view.tab} onClick={() => send("show", tab)}>
            {name}
          </button>
        ))}
      </nav>
      <div class={view.gauge.bars.length ? "columns" : "column"}>
        <div class="brief">
          <Sections sections={view.sections} />
        </div>
        <Budget gauge={view.gauge} />
      </div>
    </>
  );
}

export function Text({ view }: { view: TextView }) {
  return (
    <div class="column">
      <Sections sections={view.sections} />
    </div>
  );
}
