// @ts-check
// Keeps a panel up with the typing.

import { byId } from "./dom.js";

/** Keys that follow each other this fast make one request. */
const PAUSE_MILLISECONDS = 30;
/** A stale request is left to finish for this long, since stopping the core has its own cost. */
const PATIENCE_MILLISECONDS = 700;

/**
 * Gives a function that asks afresh, never twice at once, and shows only the newest reply.
 * @template Reply
 * @param {string} panel Marked as busy meanwhile.
 * @param {(signal: AbortSignal) => Promise<Reply>} request
 * @param {(reply: Reply) => void} show
 * @returns {() => void}
 */
export function latest(panel, request, show) {
  let calls = 0;
  let queue = Promise.resolve();
  /** @type {AbortController | null} */
  let running = null;

  const run = async (/** @type {number} */ call) => {
    if (call !== calls) return;
    running = new AbortController();
    const reply = await request(running.signal);
    running = null;
    if (call !== calls) return;
    byId(panel).removeAttribute("aria-busy");
    show(reply);
  };

  return () => {
    const call = ++calls;
    const stale = running;
    byId(panel).setAttribute("aria-busy", "true");
    setTimeout(() => stale?.abort(), PATIENCE_MILLISECONDS);
    setTimeout(() => (queue = queue.then(() => run(call)).catch(reportError)), PAUSE_MILLISECONDS);
  };
}
