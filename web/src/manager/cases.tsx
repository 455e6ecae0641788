import { useEffect, useRef, useState } from "preact/hooks";
import { download } from "../download";
import type { Section } from "../views";
import { call, type Listed, useApi } from "./api";
import { CaseTable, Problem, submitted } from "./parts";

export function Cases({ words }: { words: string }) {
  const [above, setAbove] = useState<string[]>([]); // where each page above this one ended
  const before = above.at(-1) ?? "";
  const { data, error, act, busy } = useApi<{ cases: Listed[]; next: string }>(
    `cases?${new URLSearchParams({ words, before })}`,
  );
  const search = submitted((fields) => location.assign(`#cases/${encodeURIComponent(String(fields.get("words")))}`));
  const csv = async () =>
    download(await (await call(`cases.csv?${new URLSearchParams({ words })}`)).blob(), "cases.csv");
  return (
    <>
      <form onSubmit={search}>
        <input
          name="words"
          type="search"
          aria-label="Search"
          placeholder="Whole words: site, pump, cause…"
          defaultValue={words}
        />
        <button type="submit" class="primary">
          Search
        </button>
        <button type="button" disabled={busy} onClick={() => act(csv)}>
          {busy ? "Exporting…" : "Export CSV"}
        </button>
      </form>
      <Problem error={error} />
      {data && <CaseTable cases={data.cases} none="No case has all of those words." />}
      <p class="row">
        {before && (
          <button type="button" onClick={() => setAbove(above.slice(0, -1))}>
            Newer
          </button>
        )}
        {data?.next && data.next !== before && (
          <button type="button" onClick={() => setAbove([...above, data.next])}>
            Older
          </button>
        )}
      </p>
    </>
  );
}

export function Case({ uuid }: { uuid: string }) {
  const path = `cases/${encodeURIComponent(uuid)}`;
  const { data, error, act } = useApi<{ sections: Section[]; senders: Record<string, string> }>(path);
  const [report, setReport] = useState("");
  const frame = useRef<HTMLIFrameElement>(null);
  useEffect(
    () =>
      void call(`${path}/report`).then(
        async (page) => setReport(await page.text()),
        () => {},
      ),
    [path],
  );
  const remove = async () => {
    if (!confirm("Delete this case from the server and from every device, for good?")) return;
    await call(path, "DELETE");
    location.assign("#cases");
  };
  if (!data) return <Problem error={error} />;
  return (
    <>
      <p class="row">
        <button type="button" class="primary" onClick={() => frame.current?.contentWindow?.print()}>
          Print the report
        </button>
        <button type="button" onClick={() => act(remove)}>
          Delete
        </button>
        Sent by {[...new Set(Object.values(data.senders))].join(", ")}.
      </p>
      <Problem error={error} />
      <div class="halves">
        <div>
          {data.sections.map(({ title, items }) => (
            <section key={title}>
              <h2>{title}</h2>
              {items.map(({ text, detail }) => (
                <p key={text}>
                  {text} <small>{detail}</small>
                </p>
              ))}
            </section>
          ))}
        </div>
        {report && (
          <iframe ref={frame} title="The customer's report" srcdoc={report} sandbox="allow-same-origin allow-modals" />
        )}
      </div>
    </>
  );
}
