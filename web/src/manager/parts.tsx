import type { ComponentChildren } from "preact";
import type { Listed } from "./api";

const ALARMS = { "": "", stop: "STOP", release: "Suspected release" };

export const day = (stamp: string) => new Date(stamp).toLocaleDateString(undefined, { dateStyle: "medium" });

export function Problem({ error }: { error: string }) {
  return <div role="alert">{error && <p class="problem">{error}</p>}</div>;
}

export function Table({ headings, rows, none }: { headings: string[]; rows: ComponentChildren[][]; none: string }) {
  if (!rows.length) return <p class="note">{none}</p>;
  return (
    <table>
      <thead>
        <tr>
          {headings.map((heading) => (
            <th key={heading}>{heading}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((cells) => (
          <tr>
            {cells.map((cell) => (
              <td>{cell}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function CaseTable({ cases, none }: { cases: Listed[]; none: string }) {
  const rows = cases.map((listed) => [
    <a href={`#case/${listed.uuid}`}>{day(listed.opened_at)}</a>,
    listed.alarm ? <b class="alarm">{ALARMS[listed.alarm]}</b> : listed.status,
    [listed.site, listed.pump_id, listed.machine].filter(Boolean).join(" · "),
    (listed.status === "open" && listed.causes.length ? "Suspected: " : "") + listed.causes.join("; "),
    listed.owner,
  ]);
  return (
    <div class="cases">
      <Table headings={["Date", "State", "Pump", "Cause", "Owner"]} rows={rows} none={none} />
    </div>
  );
}

/** Takes a form's fields in place of sending it. */
export const submitted = (take: (fields: FormData) => unknown) => (event: Event) => {
  event.preventDefault();
  take(new FormData(event.currentTarget as HTMLFormElement));
};
