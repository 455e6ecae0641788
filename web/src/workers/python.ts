// Runs the interview, one request at a time. No reply is sent before its changes are in storage, or have failed to be.

import type { Command, Reply, Request, State } from "../protocol";
import { type Bridge, startPython } from "./runtime";
import * as store from "./store";

const tabs = new BroadcastChannel("pump-diagnose");
let unread = "";
let waiting = 0;
let idling: ReturnType<typeof setTimeout> | undefined;

const reply = (message: Reply) => self.postMessage(message);

function reason(error: unknown): string {
  if (error instanceof Error && error.name === "QuotaExceededError") return "This phone's storage is full.";
  return `This browser's storage cannot be used (${error instanceof Error ? error.name : error}).`;
}

async function start(): Promise<Bridge> {
  const stored = store.everything().catch((error) => {
    unread = `${reason(error)} Earlier cases could not be read.`;
    return { cases: [], settings: {} };
  });
  const [open, { cases, settings }] = await Promise.all([startPython(), stored]);
  return open(JSON.stringify(cases), JSON.stringify(settings));
}

/** What fails to be saved stays in memory, and is tried again after every command. */
async function save(bridge: Bridge): Promise<string> {
  const unsaved = bridge.unsaved();
  if (!unsaved) return unread;
  const changes: store.Changes = JSON.parse(unsaved);
  let joined: store.Stored[];
  try {
    joined = await store.save(changes);
  } catch (error) {
    return reason(error);
  }
  unread = "";
  bridge.saved();
  if (joined.length) bridge.load(JSON.stringify(joined), "[]");
  tabs.postMessage([...changes.cases.map(({ uuid }) => uuid), ...changes.deleted]);
  return "";
}

async function run(bridge: Bridge, command: Command): Promise<State> {
  const message = JSON.stringify(command);
  const wanted: string[] = JSON.parse(bridge.wanted(message));
  if (wanted.length) bridge.supply(JSON.stringify((await store.attachments(wanted)).filter(Boolean)));
  const state = JSON.parse(bridge.do(message));
  return { ...state, unsaved: await save(bridge) };
}

async function answer(bridge: Bridge, request: Request): Promise<Reply> {
  if ("run" in request) return { id: request.id, state: await run(bridge, request.run) };
  const started = performance.now();
  return { id: request.id, assessed: bridge.assess(request.assess, request.units), ms: performance.now() - started };
}

function workAhead(bridge: Bridge): void {
  idling = setTimeout(() => !waiting && bridge.idle() && workAhead(bridge), 20);
}

const started = start();
let queue: Promise<unknown> = started.catch((error) => reply({ failure: `It could not start. ${error}` }));

function inTurn(work: (bridge: Bridge) => Promise<void>, id?: number): void {
  clearTimeout(idling);
  waiting += 1;
  queue = queue
    .then(async () => {
      const bridge = await started;
      await work(bridge);
      workAhead(bridge);
    })
    .catch((error) => reply({ id, failure: String(error).trim().split("\n").at(-1) ?? "" }))
    .finally(() => {
      waiting -= 1;
    });
}

self.onmessage = ({ data }: MessageEvent<Request>) =>
  inTurn(async (bridge) => reply(await answer(bridge, data)), data.id);

tabs.onmessage = ({ data: uuids }: MessageEvent<string[]>) =>
  inTurn(async (bridge) => {
    const cases = await store.some(uuids);
    bridge.load(JSON.stringify(cases.filter(Boolean)), JSON.stringify(uuids.filter((_, n) => !cases[n])));
  });
