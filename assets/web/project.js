// @ts-check
// Saves the work as one project file, and opens that or the loose files.

import { ask } from "./api.js";
import { download, fromBase64, upload } from "./bytes.js";
import { readList, useList } from "./class-list.js";
import { byId, fill, notes } from "./dom.js";
import { mayDiscard } from "./draft.js";
import { faultLine } from "./faults.js";
import { jobRequest, sheetValues } from "./job.js";
import { copy, emptyWork, load, markSaved, setRecord, state } from "./state.js";
import { currentTab, openTab } from "./tabs.js";
import { say } from "./words.js";

/**
 * @typedef {import("./state.js").Work} Work
 * @typedef {import("./bytes.js").Upload} Upload
 * @typedef {object} Opened
 * @property {{form: import("./state.js").Values, data: string, hasComments: boolean} | null} sheet
 * @property {Upload | null} classList
 * @property {import("./state.js").Student[]} students Those of the record, if the list is missing.
 * @property {string | null} record
 * @property {string[]} notes
 */

export function listenForFiles() {
  const picker = /** @type {HTMLInputElement} */ (byId("open-files"));
  byId("open").addEventListener("click", () => picker.click());
  picker.addEventListener("change", async () => {
    await open([...(picker.files ?? [])]);
    picker.value = "";
  });
  byId("save").addEventListener("click", save);
  for (const type of /** @type {const} */ (["dragover", "drop"])) {
    document.addEventListener(type, (event) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      if (type === "drop") open([...event.dataTransfer.files]);
    });
  }
}

/** @param {() => Promise<HTMLElement[]>} action It gives the lines that say how it went. */
async function report(action) {
  byId("opened").setAttribute("aria-busy", "true");
  try {
    fill("opened", ...(await action()));
    // A file may be opened from any tab, but only the first says why it was refused.
    const shown = byId("opened").querySelector(".fault") ? "sheet" : currentTab();
    if (currentTab() !== "sheet") openTab(shown);
    byId("opened").scrollIntoView({ block: "nearest" });
  } finally {
    byId("opened").removeAttribute("aria-busy");
  }
}

/** The sheet file as it was opened, comments and all, if the form still says the same. @param {Work} work */
function unchangedSource(work) {
  return work.source?.form === canonical(sheetValues(work)) ? work.source.data : null;
}

/** The same text for forms that differ only in empty fields. @param {unknown} values @returns {string} */
function canonical(values) {
  const isEmpty = (/** @type {unknown} */ it) => !it || Object.keys(it).length === 0;
  return JSON.stringify(values, (_, value) => (isEmpty(value) ? undefined : value));
}

/**
 * @param {Work} work
 * @param {string} [remark] Added to the file's name.
 * @returns {Promise<{name?: string, record?: string | null} & import("./api.js").Reply>}
 */
export async function downloadProject(work, remark) {
  /** @type {Partial<Upload & {record: string | null}> & import("./api.js").Reply} */
  const saved = await ask("save", { ...jobRequest(work), source: unchangedSource(work), remark });
  if (saved.file && saved.data) download(saved.file, fromBase64(saved.data));
  return { ...saved, name: saved.file };
}

export function save() {
  const { work } = state;
  const losesComments = work.source?.hasComments && !unchangedSource(work);
  if (losesComments && !confirm(say("confirm-comments"))) return;
  if (losesComments) work.source = null;
  report(async () => {
    const before = canonical(jobRequest(work));
    const { name, faults = [] } = await downloadProject(work);
    if (!name) return faults.map((fault) => faultLine(fault));
    if (before === canonical(jobRequest())) markSaved();
    return notes([say("saved", { name })], "good");
  });
}

/** A project, or any of a sheet file, its record and its class list. @param {File[]} files */
function open(files) {
  return report(async () => {
    const uploads = await Promise.all(files.map((file) => upload(file.name, file)));
    /** @type {Partial<Opened> & import("./api.js").Reply} */
    const opened = await ask("open-files", { files: uploads });
    if (opened.faults) return opened.faults.map((fault) => faultLine(fault, true));
    const { sheet, classList, record } = opened;
    // The first of several loose files may be the record.
    const isRecordWaiting = !state.work.form.problems.length;
    if (sheet && !isRecordWaiting && !mayDiscard()) return [];
    if (!sheet && record && state.work.record && !mayDiscard()) return [];

    if (sheet || record) {
      const work = sheet ? await workOf(sheet, classList) : copy(state.work);
      if (opened.students?.length) work.students = opened.students;
      const recorded = record ?? (isRecordWaiting ? state.work.record : "");
      if (recorded) setRecord(work, recorded);
      work.replaced = [];
      work.handedOut = recorded ? { ...copy(work), handedOut: null, earlier: [] } : null;
      load(work, Boolean(sheet));
    }
    if (classList && !sheet) await useList(classList);
    const names = files.map(({ name }) => name).join(", ");
    const advice = sheet && !state.work.record ? [say("open-record-too")] : [];
    return [
      ...notes([say("opened", { names })], "good"),
      ...notes([...(opened.notes ?? []), ...advice]),
    ];
  });
}

/** @param {NonNullable<Opened["sheet"]>} sheet @param {Upload | null} [list] @returns {Promise<Work>} */
async function workOf({ form: values, data, hasComments }, list = null) {
  const form = { style: {}, problems: [], ...values };
  const work = { ...emptyWork(), form, list, hasList: Boolean(values.roster || list) };
  if (list) work.students = await readList(work);
  work.source = { data, hasComments, form: canonical(sheetValues(work)) };
  return work;
}
