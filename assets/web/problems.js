// @ts-check
// The form for the sheet's problems.

import { Controls, called, folded, grid, menu, textInput } from "./controls.js";
import { button, byId, fill, make, row, signButton } from "./dom.js";
import { ORIGIN_KEYS, letterFields, originFields } from "./origin-fields.js";
import { edited, state, textOf } from "./state.js";
import { TASK_KEYS, hasParameter, partsField, serves, taskFields, tasksOf } from "./task-fields.js";
import { named, say } from "./words.js";

/** @typedef {import("./state.js").Values} Values */

const FOLDED_KEYS = ["answer", "space", "choices", "text", "id", "expand"];
const PLACED = [...TASK_KEYS, ...ORIGIN_KEYS, ...FOLDED_KEYS, "interval", "points"];

export function drawProblems() {
  const { problems } = state.work.form;
  const add = () => insert(problems.length, { degree: "3", interval: "random" });
  fill(
    "problems",
    ...problems.map(card),
    make(
      "div",
      { "data-field": "problems" },
      button("add-problem", `+ ${say("add-problem")}`, add),
    ),
  );
}

/** Says under each problem how even it is. @param {import("./everybody.js").Fairness[]} fairness */
export function showFairness(fairness) {
  for (const [index, line] of byId("problems").querySelectorAll(".fairness").entries()) {
    line.textContent = fairness[index]?.summary ?? "";
  }
}

/** @param {string} focus */
function reordered(focus) {
  drawProblems();
  edited();
  byId(focus).focus();
}

/** @param {number} index @param {Values} problem */
export function insert(index, problem) {
  state.work.form.problems.splice(index, 0, problem);
  reordered(`problem-${index}`);
}

/** @param {Values} problem @param {number} index @returns {HTMLElement} */
function card(problem, index) {
  const prefix = `problems.${index}.`;
  const letters = letterFields(problem, prefix);
  const controls = new Controls("problem", problem, prefix, (field) => {
    letters.refresh();
    edited(field);
  });
  const hasInterval = serves(tasksOf(problem), "interval") || Boolean(problem.interval);
  const choices = named("choices", ["", "2", "3", "4", "5", "6"]);
  return make(
    "div",
    {
      class: "problem stack",
      role: "group",
      "aria-labelledby": `problem-${index}`,
      "data-field": `problems.${index}`,
    },
    heading(problem, index),
    grid(
      partsField(controls, drawProblems),
      ...taskFields(controls),
      ...originFields(controls, drawProblems, letters.box),
      hasInterval && intervalField(controls),
      controls.text("points"),
    ),
    make("small", { class: "fairness" }),
    folded(
      controls.id("more"),
      say("more-problem"),
      !hasParameter(problem) && controls.text("answer", { example: "1..3" }),
      controls.text("space", { example: "6cm" }),
      controls.of("choices", { options: choices, usual: "", wide: true }),
      controls.flag("expand", "false"),
      ...controls.others(PLACED),
      controls.of("text"),
      controls.text("id", { wide: true }),
    ),
  );
}

/** @param {Values} problem @param {number} index @returns {HTMLElement} */
function heading(problem, index) {
  const { problems } = state.work.form;
  const move = (/** @type {number} */ step) => {
    problems.splice(index + step, 0, ...problems.splice(index, 1));
    reordered(`problem-${index + step}`);
  };
  const remove = () => {
    problems.splice(index, 1);
    reordered("add-problem");
  };
  const duplicate = () => insert(index + 1, { ...structuredClone(problem), id: "" });
  const up = signButton(`move-up-${index}`, "↑", say("move-up"), () => move(-1));
  const down = signButton(`move-down-${index}`, "↓", say("move-down"), () => move(1));
  up.disabled = index === 0;
  down.disabled = index === problems.length - 1;
  return make(
    "div",
    { class: "heading" },
    make(
      "h3",
      { id: `problem-${index}`, tabindex: -1 },
      say("problem-number", { number: index + 1 }),
    ),
    row(
      up,
      down,
      signButton(`copy-problem-${index}`, "+", say("copy-problem"), duplicate),
      signButton(`remove-problem-${index}`, "×", say("remove-problem"), remove),
    ),
  );
}

/** @param {Controls} controls @returns {HTMLElement} */
function intervalField(controls) {
  const written = textOf(controls.values, "interval");
  const kind = written === "random" ? "random" : written ? "given" : "all";
  const ends = textInput(kind === "given" ? written : "(0; 2]", { formula: true }, (text) =>
    controls.typed("interval", text),
  );
  ends.hidden = kind !== "given";
  const select = menu(named("interval", ["all", "random", "given"]), kind, (chosen) => {
    ends.hidden = chosen !== "given";
    controls.set("interval", { random: "random", given: ends.value }[chosen] ?? "");
  });
  called(controls.id("interval-ends"), say("interval-given"), ends);
  return controls.field("interval", {}, select, ends);
}
