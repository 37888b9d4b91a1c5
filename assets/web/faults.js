// @ts-check
// Puts each fault beside its field.

import { byId, fill, make, withCode } from "./dom.js";
import { say } from "./words.js";

/** @typedef {import("./api.js").Fault} Fault */

const CONTROL = "input:not([type=radio], [hidden]), select, textarea";

/** @param {Fault} fault @param {boolean} [withPlace] @returns {HTMLElement} */
export function faultLine({ text, place }, withPlace = false) {
  const excerpt = withPlace &&
    place && [place.before, make("mark", {}, place.marked || " "), place.after];
  return make("p", { class: "fault" }, ...withCode(text), excerpt && make("code", {}, ...excerpt));
}

/**
 * The first few are also listed above the preview, each with a way to reach its field.
 * @param {"sheet" | "solve" | "check"} tab
 * @param {Fault[]} faults
 */
export function showFaults(tab, faults) {
  const panel = byId(tab);
  for (const old of panel.querySelectorAll(".beside")) old.remove();
  for (const old of panel.querySelectorAll("[aria-invalid]")) old.removeAttribute("aria-invalid");
  const lines = faults.map((fault) => {
    const field = fieldOf(panel, tab === "sheet" ? (fault.field ?? "") : `${tab}.${fault.field}`);
    if (!field) return faultLine(fault);
    const controls = /** @type {HTMLElement[]} */ ([...field.querySelectorAll(CONTROL)]);
    // An interval's ends come after its menu.
    const control = controls.at(field.matches("div.field") ? -1 : 0);
    const isOwn = control?.closest("[data-field]") === field;
    if (isOwn) control.setAttribute("aria-invalid", "true");
    field.closest("details")?.setAttribute("open", "");
    const beside = { class: "beside", id: isOwn && `${control.id}-faults` };
    field.append(make("div", beside, faultLine(fault, tab !== "sheet")));
    const go = make("button", { class: "link", click: () => control?.focus() }, say("go-to-field"));
    return make("p", { class: "fault" }, ...withCode(fault.text.split("\n")[0]), " ", go);
  });
  fill(`${tab}-faults`, ...lines.slice(0, 3));
}

/** The field itself, or the nearest around it. @param {HTMLElement} panel @param {string} path */
function fieldOf(panel, path) {
  for (const keys = path.split("."); keys.length; keys.pop()) {
    const field = panel.querySelector(`[data-field="${CSS.escape(keys.join("."))}"]`);
    if (field instanceof HTMLElement) return field;
  }
  return null;
}
