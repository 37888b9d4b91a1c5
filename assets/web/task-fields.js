// @ts-check
// What a problem asks: its parts, the method, and the fields that only some tasks have.

import { called, group, menu } from "./controls.js";
import { button, make, signButton } from "./dom.js";
import { listOf, textOf } from "./state.js";
import { named, say, sayIfWorded, setup } from "./words.js";

/** @typedef {import("./controls.js").Controls} Controls */

const EXAMPLES = { at: "-2; 0; 1", digits: "2", with: "x - 2" };
export const TASK_KEYS = ["task", "method", ...Object.keys(EXAMPLES)];

/** @param {import("./state.js").Values} values @returns {string[]} */
export function tasksOf(values) {
  const tasks = listOf(values, "task");
  return tasks.length ? tasks : ["count"];
}

/** @param {import("./state.js").Values} values @returns {boolean} */
export function hasParameter(values) {
  return tasksOf(values).includes("parameter");
}

/** @param {string[]} tasks @param {string} key @returns {boolean} */
export function serves(tasks, key) {
  const served = setup.keys.problem.find(({ name }) => name === key)?.tasks ?? [];
  return !served.length || tasks.some((task) => served.includes(task));
}

/** @param {string[]} tasks @returns {string[]} */
function methodsOf(tasks) {
  return [...new Set(tasks.flatMap((task) => setup.methods[task] ?? []))];
}

/** @param {Controls} controls @param {() => void} redraw @returns {HTMLElement} */
export function partsField(controls, redraw) {
  const { values } = controls;
  const tasks = tasksOf(values);
  const unused = setup.choices.task.filter((task) => !tasks.includes(task));
  const setTasks = (/** @type {string[]} */ chosen) => {
    if (!methodsOf(chosen).includes(textOf(values, "method"))) delete values.method;
    for (const key of [...Object.keys(EXAMPLES), "interval"]) {
      if (!serves(chosen, key)) delete values[key];
    }
    // With a parameter, `answer` means something else.
    if (hasParameter(values) !== chosen.includes("parameter")) delete values.answer;
    controls.set("task", chosen);
    redraw();
  };
  const parts = tasks.map((task, place) => {
    const id = controls.id(`task.${place}`);
    const offered = setup.choices.task.filter((other) => other === task || unused.includes(other));
    const select = menu(named("task", offered), task, (other) =>
      setTasks(tasks.with(place, other)),
    );
    const remove = () => setTasks(tasks.toSpliced(place, 1));
    return make(
      "div",
      { class: "item" },
      called(id, say("label-task"), select),
      tasks.length > 1 && signButton(`${id}-remove`, "×", say("remove-part"), remove),
      setup.choices.task.includes(task) && make("small", {}, say(`asks-${task}`)),
    );
  });
  const add = () => setTasks([...tasks, unused[0]]);
  return group(
    `${controls.prefix}task`,
    say("label-task"),
    ...parts,
    unused.length > 0 && button(controls.id("add-part"), `+ ${say("add-part")}`, add, "small"),
  );
}

/** Those that the tasks need, or that hold a value. @param {Controls} controls @returns {HTMLElement[]} */
export function taskFields(controls) {
  const { values } = controls;
  const tasks = tasksOf(values);
  const fields = Object.entries(EXAMPLES)
    .filter(([key]) => serves(tasks, key) || values[key])
    .map(([key, example]) =>
      controls.text(key, { example, formula: true, ...wordsOf(key, tasks) }),
    );
  if (hasParameter(values)) {
    fields.push(controls.text("answer", { example: "3", wide: true, ...wordsOf("answer", tasks) }));
  }
  return methodsOf(tasks).length || values.method ? [methodField(controls), ...fields] : fields;
}

/** A task may have its own label and help for a key. @param {string} key @param {string[]} tasks */
function wordsOf(key, tasks) {
  const own = (/** @type {string} */ kind) =>
    tasks.map((task) => sayIfWorded(`${kind}-${key}-${task}`)).find(Boolean);
  return { label: own("label"), help: own("help") };
}

/** @param {Controls} controls @returns {HTMLElement} */
function methodField(controls) {
  const tasks = tasksOf(controls.values);
  const options = named("method", methodsOf(tasks));
  const field = controls.choice("method", { options, wide: true });
  const usual = [...new Set(tasks.flatMap((task) => setup.methods[task]?.[0] ?? []))];
  const automatic = field.querySelector("option");
  if (automatic && usual.length) {
    const names = named("method", usual).map(([, name]) => name);
    automatic.text = say("automatic-chose", { name: names.join(", ") });
    delete automatic.dataset.automatic;
  }
  return field;
}
