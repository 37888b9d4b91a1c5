// @ts-check
// Where a problem's polynomial comes from: a degree, factors, or the teacher's own.

import { Controls, called, group, menu, switcher, textInput } from "./controls.js";
import { button, make, signButton } from "./dom.js";
import { edited, listOf, mapOf, state, textOf } from "./state.js";
import { hasParameter } from "./task-fields.js";
import { named, say, setup } from "./words.js";

/** @typedef {import("./state.js").Values} Values */

/** The ways to get a polynomial, each with its keys and their first values. @type {Record<string, Values>} */
const ORIGINS = {
  degree: { degree: "3", difficulty: "" },
  factors: { factors: ["linear", "surd"], where: {}, difficulty: "" },
  polynomial: { polynomial: "x^3 - 3x + 1" },
  polynomials: { polynomials: "" },
};
export const ORIGIN_KEYS = Object.values(ORIGINS).flatMap(Object.keys);
const DEGREES = ["2", "3", "4", "5", "6"];
const POWERS = ["1", "2", "3"];
const OWN_FACTOR = "own";

/** What a problem had before its origin was switched. @type {WeakMap<Values, Values>} */
const setAside = new WeakMap();

/**
 * @param {Controls} controls
 * @param {() => void} redraw
 * @param {HTMLElement} letters From `letterFields`.
 * @returns {import("./dom.js").Child[]}
 */
export function originFields(controls, redraw, letters) {
  const problem = controls.values;
  const origin = Object.keys(ORIGINS).findLast((key) => key in problem) ?? "degree";
  const has = (/** @type {string} */ key) => key in ORIGINS[origin] || Boolean(problem[key]);
  const choose = (/** @type {string} */ chosen) => {
    switchOrigin(problem, chosen);
    redraw();
    edited();
  };
  // The figures in the help are those of version 2.
  const help = state.work.form.version === "2" ? undefined : "";
  return [
    group(
      `${controls.prefix}origin`,
      say("origin"),
      switcher(controls.id("origin"), "origin", Object.keys(ORIGINS), origin, choose),
    ),
    has("polynomial") && controls.text("polynomial", { wide: true, formula: true }),
    has("polynomials") && tableField(controls),
    has("factors") && factorsField(controls, redraw),
    letters,
    has("degree") &&
      controls.of("degree", {
        options: named("degree", DEGREES),
        usual: origin === "degree" ? "" : undefined,
      }),
    has("difficulty") && controls.of("difficulty", { help }),
  ];
}

/** @param {Values} problem @param {string} origin */
function switchOrigin(problem, origin) {
  const earlier = { ...setAside.get(problem), ...problem };
  setAside.set(problem, earlier);
  for (const key of ORIGIN_KEYS) delete problem[key];
  for (const [key, first] of Object.entries(ORIGINS[origin])) {
    problem[key] = earlier[key] ?? structuredClone(first);
  }
}

/** A kind and its power, or `null` for a formula. @param {string} factor */
function kindOf(factor) {
  const [, kind, power = "1"] =
    /^\s*([a-z]+)\s*(?:\^\s*(\d+))?\s*$/.exec(factor.toLowerCase()) ?? [];
  return setup.choices.factors.includes(kind) ? { kind, power } : null;
}

/** @param {Controls} controls @param {() => void} redraw @returns {HTMLElement} */
function factorsField(controls, redraw) {
  const factors = () => listOf(controls.values, "factors");
  const change = (/** @type {string[]} */ list) => {
    controls.set("factors", list);
    redraw();
  };
  const rows = factors().map((factor, place) => {
    const id = controls.id(`factors.${place}`);
    const { kind, power } = kindOf(factor) ?? { kind: OWN_FACTOR, power: "1" };
    const put = (/** @type {string} */ newKind, /** @type {string} */ newPower) => {
      const raised = newPower === "1" ? newKind : `${newKind}^${newPower}`;
      change(factors().with(place, newKind === OWN_FACTOR ? "x - 1" : raised));
    };
    const type = (/** @type {string} */ text) =>
      controls.typed("factors", factors().with(place, text));
    const kinds = menu(named("factors", [...setup.choices.factors, OWN_FACTOR]), kind, (it) =>
      put(it, power),
    );
    const detail =
      kind === OWN_FACTOR
        ? called(`${id}-formula`, say("factors-own"), textInput(factor, { formula: true }, type))
        : called(
            `${id}-power`,
            say("power"),
            menu(named("power", POWERS), power, (it) => put(kind, it)),
          );
    return make(
      "div",
      { class: "item" },
      called(id, say("label-factors"), kinds),
      detail,
      signButton(`${id}-remove`, "×", say("remove-factor"), () =>
        change(factors().toSpliced(place, 1)),
      ),
    );
  });
  const add = () => change([...factors(), "linear"]);
  return group(
    `${controls.prefix}factors`,
    say("label-factors"),
    ...rows,
    factors().some((factor) => !kindOf(factor)) && make("small", {}, say("help-factors")),
    button(controls.id("add-factor"), `+ ${say("add-factor")}`, add, "small"),
  );
}

/** The teacher's own table of variants, which the core reads as it is pasted. @param {Controls} controls */
function tableField(controls) {
  const line = (/** @type {string | Values} */ item) =>
    typeof item === "string" ? item : [item.polynomial, item.interval].filter(Boolean).join(" | ");
  const shown = [controls.values.polynomials ?? []].flat().map(line).join("\n");
  const look = { rows: 6, formula: true, example: "x^3 - 3x + 1\nx^3 - 4x + 2 | (0; 2)" };
  return controls.area("polynomials", look, shown, (text) => text);
}

/**
 * A field for each letter of the patterns. `refresh` keeps them up with the typing.
 * @param {Values} problem
 * @param {string} prefix
 * @returns {{box: HTMLElement, refresh: () => void}}
 */
export function letterFields(problem, prefix) {
  const box = make("div", { class: "grid wide letters", "data-field": `${prefix}where` });
  const known = { ...mapOf(problem, "where") };
  /** @type {string[]} */
  let letters = [];
  const keep = () => {
    if (letters.length) problem.where = Object.fromEntries(letters.map((it) => [it, known[it]]));
    else delete problem.where;
  };
  const controls = new Controls("problem", known, `${prefix}where.`, (field) => {
    keep();
    edited(field);
  });
  const refresh = () => {
    const now = lettersOf(problem, known);
    if (now.join() === letters.join()) return;
    letters = now;
    keep();
    const look = { example: "-4..4", formula: true };
    const field = (/** @type {string} */ letter) =>
      controls.text(letter, { ...look, label: say("label-where", { letter }) });
    box.replaceChildren(...letters.map(field));
  };
  refresh();
  return { box, refresh };
}

/** @param {Values} problem @param {Values} known @returns {string[]} */
function lettersOf(problem, known) {
  const patterns = listOf(problem, "factors").filter((factor) => !kindOf(factor));
  const commandOrName = /\\[a-z]+|^[^=]*\(.\)\s*=/gi;
  const bare = [...patterns, textOf(problem, "polynomial")]
    .map((formula) => formula.normalize("NFKC").replace(commandOrName, " "))
    .join(" ");
  // Without an x, the letter is the variable; for `parameter`, it is the parameter.
  const hasPatterns = /x/i.test(bare) && !hasParameter(problem);
  const isPatternLetter = (/** @type {string} */ it) => hasPatterns && it.toLowerCase() !== "x";
  return [...new Set(bare.match(/[a-z]/gi))]
    .filter((it) => known[it] || isPatternLetter(it))
    .sort();
}
