import { send } from "../engine";
import { Entry } from "../parts/controls";
import type { CasesView } from "../views";

export function Cases({ view }: { view: CasesView }) {
  const [search, ...filters] = view.fields;
  return (
    <div class="column">
      {search && <Entry field={search} />}
      <details>
        <summary>Filters</summary>
        <div class="fields">
          {filters.map((field) => (
            <Entry key={field.name} field={field} />
          ))}
        </div>
      </details>
      <p class="note" role="status">
        {view.note}
      </p>
      <div class="choices">
        {view.rows.map((row) => (
          <button type="button" key={row.uuid} data-choice={row.uuid} onClick={() => send("choose", row.uuid)}>
            <span>
              {[row.site, row.pump, row.machine].filter(Boolean).join(" · ")}
              <small>{row.cause}</small>
              <small>
                {row.when}, {row.status}
              </small>
            </span>
          </button>
        ))}
      </div>
    </div>
  );
}
