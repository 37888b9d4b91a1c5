// @ts-check
// The table of every student's problems, with the figures that show how even they are.

import { button, make, row, signButton } from "./dom.js";
import { drawAgainForEverybody } from "./sheet-form.js";
import { say, setup } from "./words.js";

/**
 * @typedef {{given: string, answers: string[], operations: number}} Cell
 * @typedef {{distinct: number, largestWritten: string, operations: number[]}} Fairness
 * @typedef {{another: (place: number, problem: number) => void, open: (place: number) => void}} Actions
 */

const DIGITS_SHOWN = 12;

/**
 * @param {{labels: string[], everybody?: Cell[][], fairness: Fairness[]}} preview
 * @param {Actions} actions
 * @returns {HTMLElement[]}
 */
export function everybodyTable({ labels, everybody = [], fairness }, actions) {
  const heads = fairness.map((figures, index) =>
    make(
      "th",
      { scope: "col" },
      say("problem-number", { number: index + 1 }),
      ...summary(figures).map((line) => make("small", {}, line)),
    ),
  );
  const rows = everybody.map((cells, place) => {
    const name = button(`open-${place}`, labels[place], () => actions.open(place), "link");
    name.dir = "auto";
    const problems = cells.map((cell, problem) => {
      const again = () => actions.another(place, problem);
      return problemCell(
        cell,
        signButton(`another-${place}-${problem}`, "↻", say("another"), again),
      );
    });
    return make("tr", {}, make("th", { scope: "row" }, name), ...problems);
  });
  const head = make("tr", {}, make("th", { scope: "col" }, say("student")), ...heads);
  const isCut = labels.length > rows.length;
  return [
    row(
      make("small", {}, say("everybody-about")),
      button("new-seed", say("new-seed"), drawAgainForEverybody, "small"),
    ),
    make("table", {}, make("thead", {}, head), make("tbody", {}, ...rows)),
    make(
      "small",
      {},
      isCut && `${say("rows-shown", { count: rows.length })} `,
      say("operations-about"),
    ),
  ];
}

/** @param {Cell} cell @param {HTMLElement} again @returns {HTMLElement} */
function problemCell({ given, answers, operations }, again) {
  const details = [...answers, say("operations", { count: operations })];
  const text = make(
    "div",
    {},
    make("span", { class: "given" }, given),
    make("small", {}, details.join(" · ")),
  );
  return make("td", {}, make("div", { class: "cell" }, text, again));
}

/** @param {Fairness} figures @returns {string[]} */
function summary({ distinct, largestWritten: largest, operations }) {
  const number =
    largest.length > DIGITS_SHOWN
      ? `${largest[0]}·10^${largest.length - 1}`
      : Number(largest).toLocaleString(setup.lang);
  return [
    say("fair-distinct", { count: distinct }),
    say("fair-largest", { number }),
    say("operations", { count: [...new Set(operations)].join("–") }),
  ];
}
