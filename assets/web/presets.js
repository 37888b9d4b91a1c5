// @ts-check
// Sheets to start from.

import { fill, make } from "./dom.js";
import { freshSeed, nothingDealt, rearranged, state, textOf } from "./state.js";
import { say } from "./words.js";

/** @typedef {import("./state.js").Values} Values */

/** @type {Record<string, Values[]>} */
const PRESETS = {
  quiz: [
    { degree: "3", difficulty: "easy", points: "4" },
    { degree: "4", difficulty: "medium", interval: "random", points: "6" },
  ],
  test: [
    { task: ["chain", "signs", "isolate"], degree: "4", points: "8" },
    { factors: ["linear^2", "surd"], interval: "random", points: "6" },
    { task: ["descartes"], degree: "5", points: "2" },
  ],
  homework: [
    { degree: "4", interval: "random" },
    { task: ["isolate", "approximate"], factors: ["cubic"], digits: "1" },
    { task: ["fourier", "count"], degree: "4", interval: "random" },
    { task: ["squarefree"], factors: ["linear^2", "surd"] },
  ],
  school: [
    { task: ["divide"], degree: "3", points: "2" },
    { task: ["roots"], degree: "3", points: "4" },
    { task: ["parameter"], degree: "3", points: "4" },
  ],
};

export function drawPresets() {
  const button = (/** @type {string} */ name) =>
    make(
      "button",
      { id: `preset-${name}`, click: () => apply(name) },
      make("strong", {}, say(`preset-${name}`)),
      make("small", {}, say(`preset-${name}-about`)),
    );
  fill("presets", ...Object.keys(PRESETS).map(button));
}

/** A new piece of work for the same class. @param {string} name */
function apply(name) {
  const { form, handedOut } = state.work;
  if (handedOut && !state.isSaved && !confirm(say("confirm-discard"))) return;
  const titles = Object.keys(PRESETS).map((preset) => say(`preset-${preset}`));
  // Under the title of what was handed out, the new file would be saved over the old.
  if (handedOut || ["", ...titles].includes(textOf(form, "title")))
    form.title = say(`preset-${name}`);
  Object.assign(form, {
    version: "2",
    seed: freshSeed(),
    problems: structuredClone(PRESETS[name]),
  });
  fill("opened");
  rearranged({ ...nothingDealt(), source: null });
}
