// Stand-ins for what the browser gives the worker and its client.

import { expose } from "comlink";
import { vi } from "vitest";
import { engine } from "./engine.ts";

/** Serves the real engine in this process. Messages are cloned and delivered later, as they are to a real worker. */
class FakeWorker extends EventTarget {
  isTerminated = false;
  /** While this is set, requests get no reply, as in a step that never ends. */
  isStuck = false;
  channel = new MessageChannel();

  constructor() {
    super();
    const { port1, port2 } = this.channel;
    expose(engine, port2);
    port1.onmessage = ({ data }) => this.dispatchEvent(new MessageEvent("message", { data }));
  }

  postMessage(message) {
    if (!this.isStuck) this.channel.port1.postMessage(message);
  }

  terminate() {
    this.isTerminated = true;
    this.channel.port1.close();
  }

  crash() {
    this.dispatchEvent(new Event("error"));
  }
}

/** Returns a list, to which each worker is added as it is made. */
export function fakeWorkers() {
  const workers = [];
  vi.stubGlobal(
    "Worker",
    class extends FakeWorker {
      constructor() {
        super();
        workers.push(this);
      }
    },
  );
  return workers;
}

/** Makes each look at the clock take a millisecond, so that a slice holds the same work on every machine. */
export function countingClock() {
  let now = 0;
  vi.stubGlobal("performance", { now: () => now++ });
}
