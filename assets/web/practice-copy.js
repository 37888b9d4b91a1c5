// @ts-check
// The copy of the one-file page that a class practises with.

/** @typedef {import("./practice.js").Exercises} Exercises */

const DATA = "class-copy";

/** Taken before anything is drawn, so nothing that the teacher enters can be in it. */
const untouched = /** @type {HTMLElement} */ (document.documentElement.cloneNode(true));

/** What this page practises, if it is such a copy. @type {Exercises | null} */
export const classCopy = JSON.parse(document.getElementById(DATA)?.textContent ?? "null");

/** @param {Exercises} exercises @returns {Blob} */
export function copyForClass(exercises) {
  const page = /** @type {HTMLElement} */ (untouched.cloneNode(true));
  const data = document.createElement("script");
  data.id = DATA;
  data.type = "application/json";
  data.text = JSON.stringify(exercises).replaceAll("<", "\\u003c");
  page.querySelector("head")?.append(data);
  return new Blob(["<!doctype html>\n", page.outerHTML]);
}
