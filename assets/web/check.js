// @ts-check
// The tab that marks one student's working as the teacher types it in.

import { ask } from "./api.js";
import { Controls, grid, placeMenu } from "./controls.js";
import { button, byId, fill, make } from "./dom.js";
import { showFaults } from "./faults.js";
import { viewer } from "./frame.js";
import { jobRequest } from "./job.js";
import { latest } from "./latest.js";
import { state, textOf } from "./state.js";
import { openTab } from "./tabs.js";
import { say } from "./words.js";

/**
 * @typedef {{label: string, example: string}} Input
 * @typedef {object} Checked
 * @property {string[]} labels
 * @property {number} problems
 * @property {{student: number, problem: number}} shown
 * @property {{chain: Input | null, changes: Input | null, answers: Input[]}} inputs
 * @property {string} page The statement, or the verdicts once something is typed.
 */

const show = viewer("check-frame");
let chosen = { student: 0, problem: 0 };
/** @type {import("./state.js").Values} */
let working = {};
/** What the fields were drawn for. They stay as they are while the teacher types. */
let drawn = "";
let parts = 0;

/** @param {AbortSignal} signal @returns {Promise<Partial<Checked> & import("./api.js").Reply>} */
async function request(signal) {
  // The papers on the desk are those that were handed out, whatever the form says by now.
  const work = state.work.handedOut ?? state.work;
  if (!work.form.problems.length) return {};
  const answers = Array.from({ length: parts }, (_, part) => textOf(working, `answer.${part}`));
  const typed = { chain: textOf(working, "chain"), changes: textOf(working, "changes"), answers };
  return ask("check", { ...jobRequest(work), ...chosen, working: typed }, signal);
}

const check = latest("verdict", request, (reply) => {
  const { labels, problems, inputs, shown } = reply;
  const outline = JSON.stringify({ labels, problems, inputs, shown });
  if (outline !== drawn) {
    drawn = outline;
    if (inputs) drawFields(/** @type {Checked} */ (reply));
    else drawInvitation();
  }
  showFaults("check", reply.faults ?? []);
  byId("check-empty").hidden = Boolean(inputs);
  byId("verdict").classList.toggle("stale", Boolean(reply.faults));
  if (!reply.faults || !inputs) show(reply.page);
});

export function drawCheck() {
  drawn = "";
  check();
}

/** @param {Partial<typeof chosen>} change */
function choose(change) {
  chosen = { ...chosen, ...change };
  working = {};
  parts = 0;
  drawCheck();
}

function drawInvitation() {
  const go = button("check-go-to-sheet", say("tab-sheet"), () => openTab("sheet"), "small");
  fill("working", make("p", {}, say("check-needs-sheet")), go);
}

/** @param {Checked} checked */
function drawFields({ labels, problems, inputs, shown }) {
  chosen = shown;
  parts = inputs.answers.length;
  const controls = new Controls("problem", working, "check.", check);
  const look = (/** @type {Input} */ input) => ({ ...input, wide: true, formula: true });
  const numbers = Array.from({ length: problems }, (_, it) =>
    say("problem-number", { number: it + 1 }),
  );
  const students = placeMenu(labels, shown.student, (student) => choose({ student }));
  const problemMenu = placeMenu(numbers, shown.problem, (problem) => choose({ problem }));
  const chain =
    inputs.chain &&
    controls.area(
      "chain",
      { ...look(inputs.chain), rows: 5 },
      textOf(working, "chain"),
      (text) => text,
    );
  const answers = inputs.answers.map((input, part) => controls.text(`answer.${part}`, look(input)));
  const next = () => choose({ student: shown.student + 1 });
  fill(
    "working",
    grid(
      controls.field("student", { label: say("student") }, students),
      controls.field("problem", { label: say("problem") }, problemMenu),
      chain,
      inputs.changes && controls.text("changes", look(inputs.changes)),
      make("div", { class: "grid wide", "data-field": "check.answer" }, ...answers),
    ),
    make("small", {}, say("check-about")),
    shown.student + 1 < labels.length && button("next-student", say("next-student"), next, "small"),
  );
}
