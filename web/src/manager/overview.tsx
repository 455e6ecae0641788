import { type Group, type Overview, useApi } from "./api";
import { CaseTable, day, Problem, Table } from "./parts";

const CAUSES_CHARTED = 4;

function Chart({ title, groups }: { title: string; groups: Group[] }) {
  const most = Math.max(1, ...groups.flatMap(({ causes }) => Object.values(causes)));
  return (
    <section>
      <h2>{title}</h2>
      {!groups.length && <p class="note">No case has been closed with a cause.</p>}
      {groups.map(({ name, causes }) => (
        <figure key={name}>
          <figcaption>{name}</figcaption>
          {Object.entries(causes)
            .slice(0, CAUSES_CHARTED)
            .map(([cause, count]) => (
              <p key={cause} class="bar">
                <span>{cause}</span>
                <svg viewBox={`0 0 ${most} 1`} preserveAspectRatio="none" aria-hidden="true">
                  <rect width={count} height="1" />
                </svg>
                <span>{count}</span>
              </p>
            ))}
        </figure>
      ))}
    </section>
  );
}

export function Summary() {
  const { data, error } = useApi<Overview>("overview");
  if (!data) return <Problem error={error} />;
  const failing = data.failing.map(({ site, pump_id, faults, last }) => [
    <a href={`#cases/${encodeURIComponent(`${site} ${pump_id}`)}`}>{[site, pump_id].filter(Boolean).join(" · ")}</a>,
    faults,
    day(last),
  ]);
  return (
    <>
      <h2>Open STOPs and suspected releases: {data.alarms_open}</h2>
      <CaseTable cases={data.alarms} none={`None, of ${data.cases} cases.`} />
      <h2>Pumps that keep failing</h2>
      <Table headings={["Pump", "Faults found", "Last"]} rows={failing} none="No pump has had two faults." />
      <div class="halves">
        <Chart title="Causes by site" groups={data.by_site} />
        <Chart title="Causes by season" groups={data.by_season} />
      </div>
      <h2>
        The first diagnosis was right in {data.right} of {data.judged} closed cases
      </h2>
      <Table
        headings={["It said", "What was found", "Cases"]}
        rows={data.confused.map(({ said, found, cases }) => [said, found, cases])}
        none="No causes have been confused."
      />
      <h2>Other causes that technicians typed</h2>
      <Table headings={["Candidate for a new rule", "Cases"]} rows={Object.entries(data.others)} none="None yet." />
    </>
  );
}
