// @ts-check
// All that the teacher has entered, and its history.

import { localPaper, setup } from "./words.js";

/**
 * The values of a sheet file, as typed.
 * @typedef {{[key: string]: Value}} Values
 * @typedef {string | undefined | Values | (string | Values)[]} Value
 * @typedef {Values & {style: Values, problems: Values[]}} Form
 *
 * @typedef {object} Student
 * @property {string} name
 * @property {string} [key]
 * @property {string | null} [id]
 * @property {string | null} [number]
 * @property {string | null} [group]
 * @property {number | null} [testGroup] Their version, from 1, where the teacher has chosen it.
 * @property {string} [recordedName] The name under which the record knows them.
 *
 * @typedef {object} Work
 * @property {Form} form
 * @property {boolean} hasList
 * @property {import("./bytes.js").Upload | null} list The class list as it came, until it is edited.
 * @property {Student[]} students
 * @property {string} spareSeed For a sheet file that has none.
 * @property {string} record Who has which problems, once that must last.
 * @property {{data: string, form: string, hasComments: boolean} | null} source The sheet file that was opened.
 * @property {Work | null} handedOut The work as it was last printed, downloaded or opened.
 * @property {string[]} replaced What "another" has changed since then.
 * @property {Work[]} earlier What was handed out before that, the newest first.
 */

const UNDO_STEPS = 100;
const EARLIER_KEPT = 3;

export const state = { work: emptyWork(), isSaved: true };

/** `edit`: a value changed. `replace`: the whole form must be drawn again. `keep`: nothing to draw. */
export const events = new EventTarget();

/** @type {{past: Work[], future: Work[], present: Work, field: string | undefined}} */
const history = { past: [], future: [], present: copy(state.work), field: undefined };

/** @returns {string} */
export function freshSeed() {
  return String(100_000 + (crypto.getRandomValues(new Uint32Array(1))[0] % 900_000));
}

/** @returns {Work} */
export function emptyWork() {
  const { lang } = setup;
  const form = { version: "2", lang, seed: freshSeed(), variants: "30", paper: localPaper(lang) };
  return {
    form: { ...form, style: {}, problems: [] },
    hasList: false,
    list: null,
    students: [],
    source: null,
    ...nothingDealt(),
  };
}

/** @returns {Pick<Work, "spareSeed" | "record" | "handedOut" | "replaced" | "earlier">} */
export function nothingDealt() {
  return { spareSeed: freshSeed(), record: "", handedOut: null, replaced: [], earlier: [] };
}

/** Only the form and the students are ever changed in place. @param {Work} work @returns {Work} */
export function copy(work) {
  return { ...work, form: structuredClone(work.form), students: structuredClone(work.students) };
}

/** @param {...string} names */
function announce(...names) {
  for (const name of [...names, "keep"]) events.dispatchEvent(new Event(name));
}

/** @param {string} [field] Typing on in one field is one step to undo. */
export function edited(field) {
  if (!field || field !== history.field) {
    history.past = [...history.past.slice(-UNDO_STEPS), history.present];
  }
  Object.assign(history, { future: [], present: copy(state.work), field });
  state.isSaved = false;
  announce("edit");
}

/** An edit after which the form is drawn again. @param {Partial<Work>} [change] */
export function rearranged(change = {}) {
  Object.assign(state.work, change);
  events.dispatchEvent(new Event("replace"));
  edited();
}

/** Begins a new history. @param {Work} work @param {boolean} isSaved */
export function load(work, isSaved) {
  Object.assign(state, { work, isSaved });
  forgetHistory();
  announce("replace", "edit");
}

function forgetHistory() {
  Object.assign(history, { past: [], future: [], present: copy(state.work), field: undefined });
}

/** @param {"past" | "future"} towards @returns {boolean} */
export function canTravel(towards) {
  return history[towards].length > 0;
}

/** Undoes or redoes one step. @param {"past" | "future"} towards */
export function travel(towards) {
  const work = history[towards].pop();
  if (!work) return;
  history[towards === "past" ? "future" : "past"].push(history.present);
  Object.assign(history, { present: work, field: undefined });
  Object.assign(state, { work: copy(work), isSaved: false });
  announce("replace", "edit");
}

/** @param {Work} work @param {string} record */
export function setRecord(work, record) {
  work.record = record;
  for (const student of work.students) student.recordedName = student.name;
}

/**
 * From here on a change to anybody's problems is pointed out. Undo stops here, since it would
 * bring other problems back with no word.
 * @param {string} record
 * @param {boolean} supersedes Whether it differs from what was handed out before.
 */
export function markHandedOut(record, supersedes) {
  const { work } = state;
  if (work.handedOut?.record !== record) state.isSaved = false;
  if (supersedes && work.handedOut) {
    work.earlier = [work.handedOut, ...work.earlier].slice(0, EARLIER_KEPT);
  }
  setRecord(work, record);
  work.replaced = [];
  work.handedOut = { ...copy(work), handedOut: null, earlier: [] };
  forgetHistory();
  announce();
}

export function markSaved() {
  state.isSaved = true;
  announce();
}

/** @param {Values} values @param {string} key @returns {string} */
export function textOf(values, key) {
  const value = values[key];
  return typeof value === "string" ? value : "";
}

/** @param {Values} values @param {string} key @returns {string[]} */
export function listOf(values, key) {
  const value = values[key];
  return Array.isArray(value) ? value.filter((item) => typeof item === "string") : [];
}

/** @param {Values} values @param {string} key @returns {Values} */
export function mapOf(values, key) {
  const value = values[key];
  return typeof value === "object" && !Array.isArray(value) ? value : {};
}
