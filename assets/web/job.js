// @ts-check
// The teacher's work in the shape that the core takes.

import { mapOf, state, textOf } from "./state.js";

/** @typedef {import("./state.js").Work} Work */

export const EDITED_LIST = "class.csv";

/** The sheet file's values, without those that the other kind of class has. @param {Work} work */
export function sheetValues({ form, hasList, list }) {
  if (!hasList) return { ...form, roster: undefined, groups: undefined, spare: undefined };
  const options = mapOf(form, "roster");
  const file = textOf(options, "file") || list?.file || EDITED_LIST;
  return { ...form, variants: undefined, roster: { ...options, file } };
}

/** With the options that settle how it is read. @param {Work} work */
export function classList({ form, list }) {
  const options = Object.entries(mapOf(form, "roster")).filter(([, value]) => value);
  return list && { ...Object.fromEntries(options), ...list };
}

/** @param {Work} [work] @returns {object} */
export function jobRequest(work = state.work) {
  const students = work.hasList ? work.students.filter(({ name }) => name.trim()) : [];
  const renamed = students.filter((it) => it.recordedName && it.recordedName !== it.name);
  return {
    form: sheetValues(work),
    classList: work.hasList ? classList(work) : null,
    students: work.list ? [] : students,
    renames: renamed.map(({ recordedName, name }) => [recordedName, name]),
    record: work.record || null,
    spareSeed: work.spareSeed,
  };
}
