// @ts-check
// Carries a request to the core that the one-file page holds, which runs in a worker.

/**
 * @typedef {object} Call
 * @property {{route: string, request: string}} message
 * @property {(event: import("./api.js").BuildEvent) => void} onEvent
 * @property {(outcome: object | string) => void} finish
 */

const core = document.getElementById("core")?.textContent;
const script = document.getElementById("worker")?.textContent ?? "";

export const isOneFile = Boolean(core);

/** The first is running. @type {Call[]} */
const calls = [];
const scriptAddress = URL.createObjectURL(new Blob([script], { type: "text/javascript" }));
let worker = isOneFile ? startWorker() : null;

function startWorker() {
  const started = new Worker(scriptAddress);
  started.addEventListener("message", ({ data }) => {
    if (started !== worker) return;
    if (data.event) calls[0].onEvent(data.event);
    else if (data.reply) finishFirst(data.reply);
    else abandonFirst("failed");
  });
  started.postMessage({ core });
  return started;
}

/** @param {object | string} outcome */
function finishFirst(outcome) {
  calls.shift()?.finish(outcome);
  if (calls.length) worker?.postMessage(calls[0].message);
}

/** A core that is busy cannot be interrupted, and one that crashed cannot be trusted. @param {string} why */
function abandonFirst(why) {
  worker?.terminate();
  worker = startWorker();
  finishFirst(why);
}

/** @type {import("./api.js").Transport} */
export function send(route, request, onEvent, signal) {
  return new Promise((finish) => {
    // A copy, since the form may change while the call waits.
    const call = { message: { route, request: JSON.stringify(request) }, onEvent, finish };
    calls.push(call);
    if (calls.length === 1) worker?.postMessage(call.message);
    signal?.addEventListener("abort", () => {
      const place = calls.indexOf(call);
      if (place === 0) abandonFirst("cancelled");
      if (place > 0) calls.splice(place, 1)[0].finish("cancelled");
    });
  });
}
