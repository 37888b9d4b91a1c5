// @ts-check
// Prints and downloads. Each file is made when it is asked for, so it always matches the form.

import { build } from "./api.js";
import { download } from "./bytes.js";
import { button, byId, fill, make, notes, row } from "./dom.js";
import { faultLine } from "./faults.js";
import { print } from "./frame.js";
import { jobRequest } from "./job.js";
import { downloadProject, save } from "./project.js";
import { events, markHandedOut, state } from "./state.js";
import { say, setup } from "./words.js";

/**
 * @typedef {object} Output
 * @property {string} action Its button's phrase is `get-ACTION`.
 * @property {string} format
 * @property {string} file
 * @property {boolean} [split]
 * @property {string} [page] What to print, in place of the file.
 *
 * @typedef {object} Occasion
 * @property {string} fileStem Begins each file's name, so that one test's key is told from another's.
 * @property {string[]} differences From what was handed out.
 * @property {() => void} onHandedOut
 */

/** What has been made since the last edit, by format. @type {Map<string, Map<string, Blob>>} */
const made = new Map();
/** @type {AbortController | null} */
let running = null;

events.addEventListener("edit", () => {
  running?.abort();
  made.clear();
  fill("made");
});

/** By the stem whose phrase, `file-STEM`, says what it is. @returns {[string, Output[]][]} */
function offers() {
  /** @type {(stem: string, format: string, action?: string) => Output} */
  const page = (stem, format, action = format) => ({ action, format, file: `${stem}.${format}` });
  const theory = state.work.form.theory === "once" ? ["theory"] : [];
  const documents = ["problems", "solutions", "answers", ...theory].map((stem) => [
    stem,
    [page(stem, "html", "print"), page(stem, "pdf"), page(stem, "docx"), page(stem, "html")],
  ]);
  const forEach = (/** @type {string} */ format) => ({
    action: format,
    format,
    file: "students.zip",
    split: true,
  });
  const slides = (/** @type {string} */ ending) => ({
    action: ending,
    format: "slides",
    file: `slides.${ending}`,
  });
  return /** @type {[string, Output[]][]} */ ([
    ...documents,
    ["slides", [slides("pdf"), slides("html")]],
    ["students", [forEach("pdf"), forEach("html")]],
    ["csv", [{ action: "csv", format: "json", file: "answers.csv" }]],
    [
      "banks",
      [
        { action: "moodle", format: "moodle", file: "moodle.xml" },
        { action: "qti", format: "qti", file: "qti.zip" },
      ],
    ],
    ["tex", [{ action: "zip", format: "tex", file: "tex.zip" }]],
  ]);
}

/** @param {Occasion} occasion */
export function drawOutputs(occasion) {
  const rows = offers().map(([stem, outputs]) => {
    const buttons = outputs
      .filter(({ action }) => action !== "pdf" || setup.hasTex)
      .map((output) => {
        const click = () => deliver(output, occasion);
        const kind = output.action === "print" ? "primary" : undefined;
        return button(`get-${stem}-${output.action}`, say(`get-${output.action}`), click, kind);
      });
    return outputRow(stem, ...buttons);
  });
  const earlier = state.work.earlier.map((work, index) => {
    const remark = say("earlier-name", { number: index + 1 });
    return button(`get-earlier-${index}`, remark, () => downloadProject(work, remark));
  });
  fill(
    "outputs",
    ...rows,
    outputRow("project", button("get-project", say("save"), save)),
    earlier.length > 0 && outputRow("earlier", ...earlier),
    !setup.hasTex && make("small", {}, say("no-tex")),
  );
}

/** @param {string} stem @param {...HTMLElement} buttons @returns {HTMLElement} */
function outputRow(stem, ...buttons) {
  const name = say(`file-${stem}`);
  const about = make(
    "div",
    {},
    make("strong", {}, name),
    make("small", {}, say(`file-${stem}-about`)),
  );
  return make(
    "div",
    { class: "output", role: "group", "aria-label": name },
    about,
    row(...buttons),
  );
}

/** Prints what the preview shows, which counts as handing out. @param {string} page @param {Occasion} occasion */
export function printPage(page, occasion) {
  return deliver({ action: "print", format: "json", file: "sheet.json", page }, occasion);
}

/** @param {Output} output @param {Occasion} occasion */
async function deliver({ action, format, file, split = false, page }, occasion) {
  const { fileStem, differences, onHandedOut } = occasion;
  if (running || byId("preview").matches("[aria-busy], .stale")) return;
  const question = [say("superseding"), ...differences, say("confirm-supersede")].join("\n\n");
  if (differences.length && !confirm(question)) return;
  const kind = `${format} ${split}`;
  const files = made.get(kind) ?? (await makeFiles(format, split));
  const record = await files?.get("sheet.json")?.text();
  const contents = files?.get(file);
  if (!files || !record) return;
  made.set(kind, files);
  markHandedOut(record, differences.length > 0);
  onHandedOut();
  if (!contents) fill("made", ...notes([say("not-made")], "fault"));
  else if (action === "print") print(page ?? (await contents.text()));
  else download(`${fileStem} - ${file}`, contents);
}

/** @param {string} format @param {boolean} split @returns {Promise<Map<string, Blob> | null>} */
async function makeFiles(format, split) {
  const job = new AbortController();
  const bar = make("progress", { "aria-labelledby": "stage" });
  const stage = make("span", { id: "stage" }, say("stage-choosing"));
  /** @param {import("./api.js").Stage} now */
  const onStage = ({ stage: name, done, total }) => {
    stage.textContent = say(`stage-${name}`);
    if (done && total) bar.value = done / total;
    else bar.removeAttribute("value");
  };
  running = job;
  byId("outputs").setAttribute("aria-busy", "true");
  fill("made");
  fill(
    "progress",
    bar,
    stage,
    button("cancel", say("cancel"), () => job.abort()),
  );
  const built = await build({ ...jobRequest(), formats: [format], split }, onStage, job.signal);
  running = null;
  byId("outputs").removeAttribute("aria-busy");
  fill("progress");
  if (job.signal.aborted) return null;
  if (!built.faults) {
    fill("made", ...notes(built.notes ?? []));
    return built.files;
  }
  const logs = [...built.files].map(([name, log]) =>
    button(`get-${name}`, say("file-log", { name }), () => download(name, log), "small"),
  );
  fill("made", ...built.faults.map((fault) => faultLine(fault)), ...logs);
  return null;
}
