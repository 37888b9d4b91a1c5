// @ts-check
// The form for the sheet's own keys and its style.

import { CLASS_KEYS } from "./class-list.js";
import { Controls, called, folded, grid, group, textInput } from "./controls.js";
import { button, fill, make, signButton } from "./dom.js";
import { edited, freshSeed, mapOf, rearranged, state } from "./state.js";
import { LANGUAGES, named, say } from "./words.js";

const HEADING_KEYS = [
  "title",
  "lang",
  "course",
  "date",
  "duration",
  "instructions",
  "layout",
  "paper",
];
const FOLDED_KEYS = ["ruling", "columns", "theory", "grades", "seed", "repeats"];
const PLACED = [...HEADING_KEYS, ...FOLDED_KEYS, ...CLASS_KEYS, "version", "problems", "style"];

export function drawSheet() {
  const { form } = state.work;
  const sheet = new Controls("sheet", form, "", edited);
  const style = new Controls("style", form.style, "style.", edited);
  const today = new Date().toLocaleDateString("sv");
  fill(
    "sheet-keys",
    grid(
      sheet.text("title", { wide: true }),
      sheet.text("course"),
      sheet.of("lang", { options: Object.entries(LANGUAGES), usual: form.lang ? "" : "en" }),
      sheet.text("date", { example: today }),
      sheet.text("duration", { example: "45" }),
      sheet.of("instructions"),
      sheet.of("layout", { usual: "sheet" }),
      sheet.of("paper"),
    ),
    folded(
      "printing",
      say("more-printing"),
      sheet.of("ruling", { usual: "none" }),
      sheet.of("columns", { options: named("columns", ["1", "2"]), usual: "1" }),
      sheet.of("theory", {
        options: named("theory", ["false", "true", "once"]),
        usual: "false",
        wide: true,
      }),
      ...sheet.others(PLACED),
    ),
    folded("marks", say("label-grades"), gradesField(sheet)),
    folded("notation", say("label-style"), ...style.others([])),
    folded(
      "drawing",
      say("more-drawing"),
      sheet.text("seed", { wide: true }),
      sheet.flag("repeats", "allow"),
      form.version !== "2" && versionField(),
    ),
  );
}

export function drawAgainForEverybody() {
  state.work.form.seed = freshSeed();
  rearranged();
}

/** @returns {HTMLElement} */
function versionField() {
  const raise = () => {
    state.work.form.version = "2";
    rearranged();
  };
  const help = make("small", {}, say("help-version"));
  return group(
    "version",
    say("label-version"),
    help,
    button("raise-version", say("raise-version"), raise, "small"),
  );
}

/** @param {Controls} sheet @returns {HTMLElement} */
function gradesField(sheet) {
  const written = Object.entries(mapOf(sheet.values, "grades"));
  const grades = written.map(([mark, percent]) => ({ mark, percent: String(percent) }));
  grades.sort((one, other) => parseFloat(other.percent) - parseFloat(one.percent));
  const rows = make("div", { id: "grades", class: "stack" });
  const keep = () => {
    const filled = grades.filter(({ mark, percent }) => mark.trim() && percent.trim());
    sheet.typed("grades", Object.fromEntries(filled.map(({ mark, percent }) => [mark, percent])));
  };
  const drawRow = (/** @type {typeof grades[0]} */ grade, /** @type {number} */ place) => {
    const input = (/** @type {"mark" | "percent"} */ part) => {
      const name = say(`grade-${part}`);
      const type = (/** @type {string} */ text) => {
        grade[part] = text;
        keep();
      };
      return called(
        `grade-${place}-${part}`,
        name,
        textInput(grade[part], { example: name }, type),
      );
    };
    const remove = () => {
      grades.splice(place, 1);
      keep();
      draw();
    };
    const cross = signButton(`grade-${place}-remove`, "×", say("remove-grade"), remove);
    return make("div", { class: "item" }, input("mark"), "≥", input("percent"), "%", cross);
  };
  const draw = () => rows.replaceChildren(...grades.map(drawRow));
  const add = () => {
    grades.push({ mark: "", percent: "" });
    draw();
    rows.lastElementChild?.querySelector("input")?.focus();
  };
  draw();
  return make(
    "div",
    { class: "field wide", "data-field": "grades" },
    make("small", {}, say("help-grades")),
    rows,
    button("add-grade", `+ ${say("add-grade")}`, add, "small"),
  );
}
