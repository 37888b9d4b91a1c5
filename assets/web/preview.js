// @ts-check
// The panel beside the form: one student's pages, everybody's problems, or the files.

import { ask } from "./api.js";
import { called, placeMenu, showAutomatic, switcher } from "./controls.js";
import { button, byId, fill, make, notes } from "./dom.js";
import { everybodyTable } from "./everybody.js";
import { showFaults } from "./faults.js";
import { viewer } from "./frame.js";
import { jobRequest } from "./job.js";
import { latest } from "./latest.js";
import { drawOutputs, printPage } from "./outputs.js";
import { showFairness } from "./problems.js";
import { copy, edited, rearranged, setRecord, state } from "./state.js";
import { say } from "./words.js";

/**
 * @typedef {object} Preview
 * @property {string[]} labels Each student's name, or the variant's.
 * @property {number} shown
 * @property {string} fileStem
 * @property {string} [problems]
 * @property {string} [solutions]
 * @property {import("./everybody.js").Cell[][]} [everybody]
 * @property {import("./everybody.js").Fairness[]} fairness
 * @property {Record<string, string>} automatic
 * @property {string[]} changes
 * @property {boolean} supersedes Whether somebody's problems differ from the record's.
 * @property {string[]} notes
 */

const VIEWS = ["problems", "solutions", "everybody"];
/** A sheet is mostly room to write, so more of it is shown at once. */
const SHEET_ZOOM = 0.8;

const show = viewer("preview-frame");
/** The last preview that worked. It stays, faded, while the form has a fault. @type {Preview | null} */
let preview = null;
let view = "problems";
let student = 0;
/** Why the last "another" changed nothing. @type {string[]} */
let refusals = [];

export const refreshPreview = latest("preview", request, (reply) => {
  const hasProblems = state.work.form.problems.length > 0;
  showFaults("sheet", hasProblems ? (reply.faults ?? []) : []);
  if (!hasProblems) {
    preview = null;
  } else if (!reply.faults) {
    preview = /** @type {Preview} */ (reply);
    student = preview.shown;
    showAutomatic(preview.automatic);
  }
  showFairness(reply.faults ? [] : (reply.fairness ?? []));
  byId("preview").classList.toggle("stale", Boolean(reply.faults));
  draw();
  refusals = [];
});

/** @param {AbortSignal} signal @returns {Promise<Partial<Preview> & import("./api.js").Reply>} */
async function request(signal) {
  if (!state.work.form.problems.length) return {};
  return ask("preview", { ...jobRequest(), student, view }, signal);
}

/** @param {string} chosen */
export function openView(chosen) {
  view = chosen;
  refreshPreview();
}

function draw() {
  const pages = { problems: preview?.problems, solutions: preview?.solutions }[view];
  show(pages, view === "problems" ? SHEET_ZOOM : 1);
  byId("preview-empty").hidden = state.work.form.problems.length > 0;
  byId("everybody").hidden = !preview?.everybody;
  byId("files").hidden = !preview || view !== "files";
  fill("preview-bar", ...(state.work.form.problems.length ? bar() : []));
  fill("preview-notes", ...(preview ? remarks(preview) : []));
  fill("preview-student", ...(preview && pages ? studentBar(preview, pages) : []));
  if (preview?.everybody) {
    const scrolled = byId("everybody").scrollTop;
    fill("everybody", ...everybodyTable(preview, { another, open: openStudent }));
    byId("everybody").scrollTop = scrolled;
  }
  if (preview && view === "files") drawOutputs(occasionOf(preview));
}

/** @param {Preview} preview @returns {import("./outputs.js").Occasion} */
function occasionOf(preview) {
  const { fileStem } = preview;
  return { fileStem, differences: supersessions(preview), onHandedOut: refreshPreview };
}

/** @returns {HTMLElement[]} */
function bar() {
  const files = button("view-files", say("view-files"), () => openView("files"), "primary");
  files.setAttribute("aria-pressed", String(view === "files"));
  return [switcher("view", "view", VIEWS, view, openView), files];
}

/** @param {number} place */
function openStudent(place) {
  student = place;
  openView(view === "solutions" ? view : "problems");
}

/** @param {Preview} preview @param {string} pages Those on show. */
function studentBar(preview, pages) {
  const again = button("reroll", say("reroll"), () => another(student));
  again.title = say("reroll-about");
  // Of a list the preview has only some rows.
  const isOwn = view === "solutions" || state.work.form.layout !== "list";
  return [
    called("student", say("student"), placeMenu(preview.labels, student, openStudent)),
    isOwn && button("print-student", say("get-print"), () => printPage(pages, occasionOf(preview))),
    again,
  ];
}

/** How the problems now differ from those that were handed out. @param {Preview} preview @returns {string[]} */
function supersessions({ supersedes, changes }) {
  const { handedOut, replaced } = state.work;
  return handedOut ? [...replaced, ...(supersedes ? changes : [])] : [];
}

/** Whether the form is known to give everybody the problems that were handed out. */
export function keepsHandedOut() {
  if (!preview || byId("preview").matches("[aria-busy], .stale")) return false;
  return !supersessions(preview).length;
}

/** @param {Preview} preview @returns {HTMLElement[]} */
function remarks(preview) {
  const { handedOut, earlier } = state.work;
  const own = notes([...refusals, ...preview.notes]);
  if (!handedOut) return own;
  const differences = supersessions(preview);
  if (!differences.length) {
    return [...notes([say("all-keep")], "good"), ...notes(preview.changes), ...own];
  }
  const goBack = () => rearranged({ ...copy(handedOut), handedOut, earlier });
  const warning = make(
    "div",
    { id: "superseding", class: "note stack" },
    make("strong", {}, say("superseding")),
    ...notes(differences, ""),
    button("go-back", say("go-back"), goBack, "small"),
  );
  return [warning, ...own];
}

/** Another problem lasts by being in the record, so this makes one. @param {number} place @param {number} [problem] */
async function another(place, problem) {
  if (byId("preview").matches("[aria-busy], .stale")) return;
  byId("preview").setAttribute("aria-busy", "true");
  const { work } = state;
  const asked = jobRequest();
  const before = JSON.stringify(asked);
  const wish = { reroll: place, problem, isDraft: !work.handedOut };
  /** @type {{record?: string, changes?: string[], supersedes?: boolean} & import("./api.js").Reply} */
  const { record, changes = [], supersedes, faults } = await ask("another", { ...asked, ...wish });
  if (before !== JSON.stringify(jobRequest())) return;
  if (record && supersedes) {
    setRecord(work, record);
    if (work.handedOut) work.replaced = [...new Set([...work.replaced, ...changes])];
    edited();
  } else {
    refusals = faults?.map((fault) => fault.text) ?? changes;
    refreshPreview();
  }
}
