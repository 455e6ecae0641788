// The case log in IndexedDB. A case is a set of events, so two tabs that write to one lose nothing.

import { type DBSchema, type IDBPDatabase, openDB } from "idb";

/** As `Stored` in diagnose/phone/log.py. */
export interface Stored {
  uuid: string;
  opened: string;
  summary: unknown[] | null;
  events: [id: string, ...rest: unknown[]][];
}

export interface Changes {
  cases: Stored[];
  deleted: string[];
  attachments: Record<string, string>;
  detached: string[];
  settings: Record<string, string> | null;
}

interface Schema extends DBSchema {
  cases: { key: string; value: Stored };
  attachments: { key: string; value: string };
  settings: { key: string; value: Record<string, string> };
}

let opened: Promise<IDBPDatabase<Schema>> | undefined;

/** A connection that the browser has dropped is made again when it is next wanted. */
async function using<T>(work: (database: IDBPDatabase<Schema>) => Promise<T>): Promise<T> {
  opened ??= openDB<Schema>("pump-diagnose", 1, {
    upgrade(database) {
      database.createObjectStore("cases", { keyPath: "uuid" });
      database.createObjectStore("attachments");
      database.createObjectStore("settings");
    },
  });
  try {
    return await work(await opened);
  } catch (error) {
    opened.then((database) => database.close()).catch(() => {});
    opened = undefined;
    throw error;
  }
}

export const everything = () =>
  using(async (database) => ({
    cases: await database.getAll("cases"),
    settings: (await database.get("settings", "all")) ?? {},
  }));

export const some = (uuids: string[]) => using((database) => Promise.all(uuids.map((id) => database.get("cases", id))));

export const attachments = (digests: string[]) =>
  using((database) => Promise.all(digests.map((digest) => database.get("attachments", digest))));

/** All or nothing, and on disk before it returns. Gives back the cases that another tab had added to. */
export const save = (changes: Changes) =>
  using(async (database) => {
    const writing = database.transaction(["cases", "attachments", "settings"], "readwrite", { durability: "strict" });
    const cases = writing.objectStore("cases");
    const joined: Stored[] = [];
    const put = async (ours: Stored) => {
      const ids = new Set(ours.events.map(([id]) => id));
      const theirs = (await cases.get(ours.uuid))?.events.filter(([id]) => !ids.has(id)) ?? [];
      const whole = theirs.length ? { ...ours, summary: null, events: [...ours.events, ...theirs] } : ours;
      if (theirs.length) joined.push(whole);
      await cases.put(whole);
    };
    await Promise.all([
      writing.done,
      ...changes.cases.map(put),
      ...changes.deleted.map((uuid) => cases.delete(uuid)),
      ...Object.entries(changes.attachments).map(([digest, data]) =>
        writing.objectStore("attachments").put(data, digest),
      ),
      ...changes.detached.map((digest) => writing.objectStore("attachments").delete(digest)),
      changes.settings && writing.objectStore("settings").put(changes.settings, "all"),
    ]);
    return joined;
  });
