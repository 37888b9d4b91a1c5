// @ts-check
// Whom the sheets are for: numbered variants, or a class that is pasted or opened and then edited.

import { ask } from "./api.js";
import { upload } from "./bytes.js";
import { Controls, called, folded, grid, menu, switcher, textInput } from "./controls.js";
import { button, byId, fill, make, notes, row, signButton } from "./dom.js";
import { faultLine } from "./faults.js";
import { EDITED_LIST, classList } from "./job.js";
import { latest } from "./latest.js";
import { edited, listOf, mapOf, rearranged, state, textOf } from "./state.js";
import { named, say } from "./words.js";

/**
 * @typedef {import("./state.js").Student} Student
 * @typedef {import("./state.js").Work} Work
 * @typedef {{students?: Student[], notes?: string[]} & import("./api.js").Reply} Reading
 */

export const CLASS_KEYS = ["variants", "roster", "groups", "spare", "large_print"];
const VERSION_LETTERS = "ABCDEFGH";
const PASTED_LIST = "class.txt";
const LIST_FILES = ".csv,.tsv,.txt,.xlsx,.xls,.ods,.html,.htm";
const ENCODINGS = ["utf-8", "utf-16", "windows-1250", "windows-1251", "windows-1252", "cp932"];

/** What was said about the list as it came. @type {{list: Work["list"], lines: HTMLElement[]}} */
let remarks = { list: null, lines: [] };
let isReplacing = false;

export function drawClass() {
  const { form, hasList } = state.work;
  const sheet = new Controls("sheet", form, "", edited);
  const choose = (/** @type {string} */ kind) => {
    form.variants ||= "30";
    delete form.large_print;
    rearranged({ hasList: kind === "list" });
  };
  const whom = switcher(
    "whom",
    "whom",
    ["variants", "list"],
    hasList ? "list" : "variants",
    choose,
  );
  if (!hasList) {
    fill(
      "class",
      whom,
      grid(sheet.text("variants"), sheet.of("large_print", { example: "3; 12" })),
    );
    return;
  }
  // Each row then offers the versions.
  const regrouping = new Controls("sheet", form, "", () => rearranged());
  const groups = named("groups", ["", "2", "3", "4", "5", "6"]);
  fill(
    "class",
    whom,
    state.work.students.length && !isReplacing ? studentRows() : listSource(),
    make("div", { id: "understood", class: "stack", role: "status" }),
    state.work.list && readingOptions(),
    grid(
      regrouping.of("groups", { options: groups, usual: "" }),
      sheet.text("spare", { example: "0" }),
    ),
  );
  drawRemarks();
}

function drawRemarks() {
  fill("understood", ...(remarks.list === state.work.list ? remarks.lines : []));
}

/** Fills in the students of a work from its list. @param {Work} work @param {AbortSignal} [signal] */
export async function readList(work, signal) {
  /** @type {Reading} */
  const reading = await ask("class", { classList: classList(work), lang: work.form.lang }, signal);
  const faults = (reading.faults ?? []).map((fault) => faultLine(fault));
  remarks = { list: work.list, lines: [...faults, ...notes(reading.notes ?? [])] };
  return reading.students ?? [];
}

/** @param {import("./bytes.js").Upload} list */
export async function useList(list) {
  const { work } = state;
  const isSameFile = textOf(mapOf(work.form, "roster"), "file").endsWith(list.file);
  const form = { ...work.form, roster: isSameFile ? work.form.roster : {} };
  byId("class").setAttribute("aria-busy", "true");
  const students = await readList({ ...work, form, list });
  byId("class").removeAttribute("aria-busy");
  isReplacing = false;
  work.form.roster = form.roster;
  rearranged({ list, students, hasList: true });
}

/** @returns {HTMLElement} */
function listSource() {
  const area = make("textarea", { id: "pasted", rows: 5, spellcheck: "false" });
  const use = async () =>
    area.value.trim() && useList(await upload(PASTED_LIST, new Blob([area.value])));
  // A whole list in an empty box needs no further click.
  area.addEventListener("paste", () => {
    if (!area.value) setTimeout(() => area.value.trim().includes("\n") && use());
  });
  const picker = make("input", { type: "file", id: "list-file", accept: LIST_FILES, hidden: true });
  picker.addEventListener("change", async () => {
    const file = picker.files?.[0];
    if (file) useList(await upload(file.name, file));
  });
  const keep = () => {
    isReplacing = false;
    drawClass();
  };
  return make(
    "div",
    { class: "field" },
    make("label", { for: "pasted" }, say("label-roster")),
    area,
    row(
      button("use-pasted", say("use-pasted"), use),
      button("choose-list", say("label-file"), () => picker.click()),
      isReplacing && button("keep-list", say("cancel"), keep, "link"),
    ),
    picker,
    make("small", {}, say("help-roster")),
  );
}

/** From the first edit on the rows are the list, and the file that they came from is let go. @param {string} [field] */
function studentsEdited(field) {
  const { work } = state;
  if (work.list) {
    work.list = null;
    work.form.roster = { file: EDITED_LIST };
    document.getElementById("list-options")?.remove();
    drawRemarks();
  }
  edited(field);
}

/** @returns {HTMLElement} */
function studentRows() {
  const { students, form } = state.work;
  const isUsed = (/** @type {"number" | "id" | "group"} */ column) =>
    students.some((student) => student[column]);
  const columns = /** @type {const} */ (["number", "name", "id", "group"]).filter(
    (column) => column === "name" || isUsed(column),
  );
  const add = () => {
    const highest = Math.max(...students.map(({ number }) => Number(number) || 0));
    students.push({
      name: "",
      number: highest ? String(highest + 1) : null,
      group: students.every(isClassVersion) ? null : students.at(-1)?.group,
    });
    drawClass();
    byId(`student-${students.length - 1}-name`).focus();
  };
  const replace = () => {
    isReplacing = true;
    drawClass();
    byId("pasted").focus();
  };
  const rows = students.map((student, place) => studentRow(student, place, columns));
  return make(
    "div",
    { class: "field", "data-field": "large_print" },
    make("small", { id: "class-size" }, say("class-size", { count: students.length })),
    make("div", { id: "students", class: "students" }, ...rows),
    row(
      button("add-student", `+ ${say("add-student")}`, add, "small"),
      button("replace-list", say("replace-list"), replace, "small"),
    ),
    ...strayLargePrint(form, students),
  );
}

/** An opened sheet may name somebody for large print in a way that no row shows. @param {Work["form"]} form @param {Student[]} students */
function strayLargePrint(form, students) {
  const isShown = (/** @type {string} */ who) =>
    students.some(({ name, id }) => who === name || who === id);
  if (listOf(form, "large_print").every(isShown)) return [];
  return [new Controls("sheet", form, "", edited).of("large_print", { help: "" })];
}

/** A column headed "Group" may have been read as both. @param {Student} student */
function isClassVersion({ group, testGroup }) {
  return Boolean(testGroup) && group?.length === 1;
}

/** Puts a student in one of the shared versions. @param {Student} student @param {number} place */
function versionMenu(student, place) {
  const { form } = state.work;
  const count = Math.min(Number(form.groups) || 0, VERSION_LETTERS.length);
  if (count < 2) return null;
  const labels = textOf(form.style, "variant_labels") || (form.lang === "ru" ? "numbers" : "");
  const label = (/** @type {number} */ it) =>
    labels === "numbers" ? String(it) : VERSION_LETTERS[it - 1];
  /** @type {import("./controls.js").Options} */
  const versions = Array.from({ length: count }, (_, it) => [String(it + 1), label(it + 1)]);
  const select = menu([["", "–"], ...versions], String(student.testGroup ?? ""), (chosen) => {
    if (isClassVersion(student)) student.group = chosen && label(Number(chosen));
    student.testGroup = Number(chosen) || null;
    studentsEdited();
    const cell = document.getElementById(`student-${place}-group`);
    if (cell instanceof HTMLInputElement) cell.value = student.group ?? "";
  });
  select.title = say("label-groups");
  return called(`student-${place}-version`, select.title, select);
}

/**
 * @param {Student} student
 * @param {number} place
 * @param {("number" | "name" | "id" | "group")[]} columns
 * @returns {HTMLElement}
 */
function studentRow(student, place, columns) {
  const { students, form } = state.work;
  const others = () =>
    listOf(form, "large_print").filter((who) => who !== student.name && who !== student.id);
  const isLarge = () => others().length < listOf(form, "large_print").length;
  /** Large print follows the student through a change. @param {boolean} isWanted @param {() => void} [change] */
  const setLarge = (isWanted, change) => {
    const rest = others();
    change?.();
    if (isWanted || form.large_print)
      form.large_print = isWanted ? [...rest, student.id || student.name] : rest;
  };
  const cells = columns.map((column) => {
    const id = `student-${place}-${column}`;
    const input = textInput(student[column] ?? "", {}, (text) => {
      setLarge(isLarge(), () => (student[column] = text));
      studentsEdited(id);
    });
    input.className = column;
    input.dir = "auto";
    input.title = say(`student-${column}`);
    return called(id, input.title, input);
  });
  const large = signButton(`student-${place}-large`, "A+", say("large-print"), () => {
    setLarge(!isLarge());
    large.setAttribute("aria-pressed", String(isLarge()));
    edited();
  });
  large.setAttribute("aria-pressed", String(isLarge()));
  const remove = signButton(`student-${place}-remove`, "×", say("remove-student"), () => {
    const scrolled = byId("students").scrollTop;
    setLarge(false);
    students.splice(place, 1);
    studentsEdited();
    drawClass();
    document.getElementById("students")?.scrollTo(0, scrolled);
  });
  return make("div", { class: "item" }, ...cells, versionMenu(student, place), large, remove);
}

const readAgain = latest(
  "class",
  (signal) => readList(state.work, signal),
  (students) => {
    if (!state.work.list) return;
    state.work.students = students;
    drawClass();
    edited("reading-options");
  },
);

/** @returns {HTMLElement} */
function readingOptions() {
  const { form } = state.work;
  form.roster = mapOf(form, "roster");
  const roster = new Controls("roster", form.roster, "roster.", readAgain);
  const options = folded(
    "list-options",
    say("more-list"),
    roster.list("name", "+", { example: "2 + 3" }),
    roster.text("id", { label: say("label-id-column"), help: "", example: "1" }),
    roster.of("encoding", { options: named("encoding", ENCODINGS) }),
    ...roster.others(["file", "name", "id", "encoding"]),
  );
  options.toggleAttribute("open", !state.work.students.length);
  return options;
}
