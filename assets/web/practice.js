// @ts-check
// The tab in which a student solves a problem line by line. The core judges every line.

import { ask } from "./api.js";
import { download } from "./bytes.js";
import { called, placeMenu, textInput } from "./controls.js";
import { button, byId, fill, make, row } from "./dom.js";
import { isOneFile } from "./engine.js";
import { faultLine } from "./faults.js";
import { viewer } from "./frame.js";
import { jobRequest } from "./job.js";
import { copyForClass } from "./practice-copy.js";
import { emptyWork, state } from "./state.js";
import { say } from "./words.js";

/**
 * @typedef {{title: string, lang: string, file: string, problems: number, set: object}} Exercises
 * @typedef {{label: string, example: string, hint: string, step_html: string, line: string}} Line
 * @typedef {{statement: string, right: boolean | null, message: string, next: Line | null}} Turn
 */

/** For whoever opens the tab with no sheet. */
const FIRST_PROBLEMS = [
  { degree: "3", difficulty: "easy" },
  { degree: "4", interval: "random" },
];

const showStatement = viewer("statement-frame");
const showStep = viewer("step-frame");

/** @type {Exercises | null} */
let exercises = null;
/** What the exercises were made from, so that a look at another tab does not restart them. */
let source = "";
let exercise = freshExercise(0);

/** @param {number} problem */
function freshExercise(problem) {
  return {
    problem,
    draw: crypto.getRandomValues(new Uint32Array(1))[0],
    /** @type {{label: string, text: string, wasShown: boolean}[]} */
    done: [],
  };
}

/** The teacher's own view, on the problems of the form. */
export async function drawPractice() {
  const hasSheet = state.work.form.problems.length > 0;
  const work = hasSheet ? state.work : emptyWork();
  if (!hasSheet) work.form.problems = FIRST_PROBLEMS;
  const request = jobRequest(work);
  const asked = document.documentElement.lang + (hasSheet ? JSON.stringify(request) : "");
  if (asked === source) return;
  byId("exercise").setAttribute("aria-busy", "true");
  /** @type {Partial<Exercises> & import("./api.js").Reply} */
  const reply = await ask("practice-set", request);
  source = reply.faults ? "" : asked;
  if (reply.faults) {
    byId("exercise").removeAttribute("aria-busy");
    for (const id of ["practice-copy", "practice-bar", "lines", "next-line"]) fill(id);
    for (const hide of [showStatement, showStep]) hide(null);
    fill("practice-faults", ...reply.faults.map((fault) => faultLine(fault)));
    return;
  }
  const made = /** @type {Exercises} */ (reply);
  const save = () => download(made.file, copyForClass(made));
  fill(
    "practice-copy",
    make("p", {}, say(hasSheet ? "practice-about" : "practice-no-sheet")),
    isOneFile && button("save-copy", say("save-copy"), save),
    make("small", {}, say(isOneFile ? "save-copy-about" : "save-copy-elsewhere")),
  );
  practise(made);
}

/** @param {Exercises} chosen */
export function practise(chosen) {
  exercises = chosen;
  start(0);
}

/** @param {number} problem */
async function start(problem) {
  exercise = freshExercise(problem);
  const count = exercises?.problems ?? 0;
  const numbers = Array.from({ length: count }, (_, it) =>
    say("problem-number", { number: it + 1 }),
  );
  fill(
    "practice-bar",
    count > 1 && called("practice-problem", say("problem"), placeMenu(numbers, problem, start)),
    button("another-exercise", say("another"), () => start(problem)),
  );
  fill("lines");
  fill("next-line");
  showStep(null);
  const turn = await takeTurn([]);
  if (!turn) return;
  fill("practice-faults", ...(turn.faults ?? []).map((fault) => faultLine(fault)));
  showStatement(turn.statement);
  if (!turn.faults) drawLines(turn.next ?? null, turn.message);
}

/** `null` if another problem was taken meanwhile. @param {string[]} lines */
async function takeTurn(lines) {
  const asked = exercise;
  const { problem, draw } = asked;
  byId("exercise").setAttribute("aria-busy", "true");
  /** @type {Partial<Turn> & import("./api.js").Reply} */
  const turn = await ask("practice", { set: exercises?.set, problem, draw, lines });
  if (asked !== exercise) return null;
  byId("exercise").removeAttribute("aria-busy");
  return turn;
}

/** @param {Line} line @param {string} text @param {boolean} wasShown */
async function submit(line, text, wasShown) {
  if (!text.trim() || byId("exercise").hasAttribute("aria-busy")) return;
  const turn = await takeTurn([...exercise.done.map((it) => it.text), text]);
  if (!turn) return;
  if (!turn.right) {
    const faults = turn.faults ?? [{ code: "wrong", text: turn.message ?? "" }];
    fill("line-verdict", ...faults.map((fault) => faultLine(fault, true)));
    byId("line").setAttribute("aria-invalid", "true");
    byId("line").focus();
    return;
  }
  exercise.done.push({ label: line.label, text, wasShown });
  showStep(wasShown ? line.step_html : null);
  drawLines(turn.next ?? null, wasShown ? "" : turn.message);
  (document.getElementById("line") ?? byId("next-exercise")).focus({ preventScroll: wasShown });
}

/** @param {Line | null} next @param {string} [message] */
function drawLines(next, message) {
  const done = exercise.done.map(({ label, text, wasShown }) =>
    make(
      "p",
      { class: wasShown ? "done shown" : "done" },
      make("strong", {}, label),
      make("code", {}, text),
      make("small", {}, wasShown ? say("line-shown") : `✓ ${say("line-right")}`),
    ),
  );
  const verdict = make(
    "div",
    { id: "line-verdict", class: "stack", role: "status" },
    message && make("p", { class: "good" }, message),
  );
  const again = button("next-exercise", say("another"), () => start(exercise.problem), "primary");
  fill("lines", ...done);
  fill("next-line", verdict, next ? lineField(next) : row(again));
}

/** @param {Line} line @returns {HTMLElement} */
function lineField(line) {
  const input = textInput("", { example: line.example, formula: true }, () =>
    input.removeAttribute("aria-invalid"),
  );
  const check = () => submit(line, input.value, false);
  const hint = () => {
    fill("line-verdict", make("p", { class: "note" }, line.hint));
    input.focus();
  };
  input.id = "line";
  input.enterKeyHint = "go";
  input.addEventListener("keydown", (event) => {
    if (event.key === "Enter" && !event.isComposing) check();
  });
  return make(
    "div",
    { class: "field" },
    make("label", { for: "line" }, line.label),
    input,
    row(
      button("check-line", say("check-line"), check, "primary"),
      button("hint", say("hint"), hint),
      button("show-step", say("show-step"), () => submit(line, line.line, true)),
    ),
  );
}
