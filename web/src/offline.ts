// Whether the app will work with no signal, whether a newer one is waiting, and whether the cases are safe here.

import { useEffect, useState } from "preact/hooks";

export interface Offline {
  state: "preparing" | "ready" | "impossible";
  /** Set when a newer version has been fetched. */
  update?: () => void;
  /** False if the browser may erase the cases to make room. */
  lasting: boolean;
}

/** It starts once Python has, so that the first visit does not download everything twice. */
export function useOffline(started: boolean): Offline {
  const workers = navigator.serviceWorker as ServiceWorkerContainer | undefined;
  const first = workers ? (workers.controller ? "ready" : "preparing") : "impossible";
  const [offline, setOffline] = useState<Offline>({ state: first, lasting: true });

  useEffect(() => {
    const change = (part: Partial<Offline>) => setOffline((before) => ({ ...before, ...part }));
    const offer = ({ waiting, active }: ServiceWorkerRegistration) => {
      if (!waiting || !active) return;
      const update = () => {
        workers?.addEventListener("controllerchange", () => location.reload());
        waiting.state === "installed" ? waiting.postMessage("take over") : location.reload();
      };
      change({ update });
    };
    const follow = (registration: ServiceWorkerRegistration) => {
      const installing = registration.installing;
      installing?.addEventListener("statechange", () => {
        offer(registration);
        if (installing.state === "redundant" && !registration.active) change({ state: "impossible" });
      });
    };
    if (!started) return;
    navigator.storage?.persist?.().then((lasting) => change({ lasting }));
    workers?.ready.then(() => change({ state: "ready" }));
    workers?.register("sw.js").then(
      (registration) => {
        offer(registration);
        follow(registration);
        registration.addEventListener("updatefound", () => follow(registration));
        document.addEventListener("visibilitychange", () => registration.update().catch(() => {}));
      },
      () => workers.controller || change({ state: "impossible" }),
    );
  }, [started, workers]);
  return offline;
}
