// @ts-check
// Requests to the core. None of them throws: whatever goes wrong comes back as a fault.

import { fromBase64 } from "./bytes.js";
import * as engine from "./engine.js";
import * as server from "./server.js";
import { say, setup } from "./words.js";

/**
 * @typedef {{line: number, before: string, marked: string, after: string}} Place
 * @typedef {{code: string, text: string, field?: string | null, place?: Place | null}} Fault
 * @typedef {{faults?: Fault[]}} Reply
 * @typedef {{stage: string, done: number, total: number}} Stage
 * @typedef {Stage | import("./bytes.js").Upload} BuildEvent
 * @typedef {Reply & {files: Map<string, Blob>, notes?: string[]}} Built
 */

/**
 * @callback Transport
 * @param {string} route
 * @param {{words: string}} request
 * @param {(event: BuildEvent) => void} onEvent
 * @param {AbortSignal} [signal]
 * @returns {Promise<object | string>} The reply, or the phrase that says why there is none.
 */

/**
 * @template Result
 * @param {string} route
 * @param {object} request
 * @param {AbortSignal} [signal]
 * @param {(event: BuildEvent) => void} [onEvent]
 * @returns {Promise<Partial<Result> & Reply>}
 */
export async function ask(route, request, signal, onEvent = () => {}) {
  const { send } = engine.isOneFile ? engine : server;
  const outcome = await send(route, { words: setup.lang, ...request }, onEvent, signal);
  const reply =
    typeof outcome === "string" ? { faults: [{ code: outcome, text: say(outcome) }] } : outcome;
  return /** @type {Partial<Result> & Reply} */ (reply);
}

/**
 * @param {object} request
 * @param {(stage: Stage) => void} onStage
 * @param {AbortSignal} signal
 * @returns {Promise<Built>}
 */
export async function build(request, onStage, signal) {
  const files = new Map();
  const end = await ask("build", request, signal, (event) => {
    if ("stage" in event) onStage(event);
    else files.set(event.file, fromBase64(event.data));
  });
  return { ...end, files };
}
