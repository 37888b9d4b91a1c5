// @ts-check
// Starts the page: for the teacher, or as a class's copy that only practises.

import { ask } from "./api.js";
import { drawCheck } from "./check.js";
import { drawClass } from "./class-list.js";
import { byId, fill, make } from "./dom.js";
import { keepLanguage, keptLanguage, restoreDraft } from "./draft.js";
import { classCopy } from "./practice-copy.js";
import { drawPractice, practise } from "./practice.js";
import { drawPresets } from "./presets.js";
import { openView, refreshPreview } from "./preview.js";
import { drawProblems } from "./problems.js";
import { listenForFiles, save } from "./project.js";
import { drawSheet } from "./sheet-form.js";
import { drawSolver, printSolution } from "./solver.js";
import { canTravel, events, load, state, travel } from "./state.js";
import { currentTab, drawTabs, openTab, tabEvents } from "./tabs.js";
import { LANGUAGES, browserLanguage, localPaper, setup, wordPage } from "./words.js";

/** No phrase can be had when the core itself does not start. */
const NO_CORE = [
  "sturmsheet could not start. Open it in a recent Chrome, Edge or Firefox.",
  "sturmsheet を起動できませんでした。新しい Chrome、Edge、Firefox で開いてください。",
  "Nie udało się uruchomić programu sturmsheet. Otwórz go w aktualnej przeglądarce Chrome, Edge lub Firefox.",
  "Не удалось запустить sturmsheet. Откройте его в свежей версии Chrome, Edge или Firefox.",
];

/** @param {string} lang @returns {Promise<boolean>} Whether the core answered. */
async function loadLanguage(lang) {
  const reply = await ask("setup", { words: lang });
  if (reply.faults) return false;
  Object.assign(setup, reply, { lang });
  wordPage();
  return true;
}

function drawPage() {
  drawPresets();
  drawSolver();
  openTab(currentTab());
}

/** The sheet's language follows the page's, unless it was set apart or handed out. @param {string} lang */
async function switchLanguage(lang) {
  const before = setup.lang;
  if (!(await loadLanguage(lang))) return;
  const { form, handedOut, source } = state.work;
  if (form.lang === before && !handedOut && !source) {
    if ((form.paper ?? "") === localPaper(before)) form.paper = localPaper(lang);
    form.lang = lang;
  }
  keepLanguage(lang);
  fill("opened");
  load(state.work, state.isSaved);
  drawPage();
}

function drawToolbar() {
  byId("undo").toggleAttribute("disabled", !canTravel("past"));
  byId("redo").toggleAttribute("disabled", !canTravel("future"));
  byId("save").toggleAttribute("disabled", !state.work.form.problems.length);
  byId("save").classList.toggle("primary", !state.isSaved && Boolean(state.work.handedOut));
}

/** @param {KeyboardEvent} event */
function shortcut(event) {
  if (!event.ctrlKey && !event.metaKey) return;
  const isTyping = event.target instanceof Element && event.target.matches("input, textarea");
  /** @type {Record<string, Record<string, (() => void) | false>>} */
  const actions = {
    sheet: {
      p: () => openView("files"),
      s: save,
      z: !isTyping && (() => travel(event.shiftKey ? "future" : "past")),
    },
    solve: { p: printSolution },
  };
  const action = actions[currentTab()]?.[event.key.toLowerCase()];
  if (!action) return;
  event.preventDefault();
  action();
}

function startForTeacher() {
  const language = /** @type {HTMLSelectElement} */ (byId("page-language"));
  const option = (/** @type {string} */ lang) =>
    make("option", { value: lang, lang }, LANGUAGES[lang]);
  language.append(...Object.keys(LANGUAGES).map(option));
  language.value = setup.lang;
  language.hidden = false;
  language.addEventListener("change", () => switchLanguage(language.value));

  events.addEventListener("edit", refreshPreview);
  events.addEventListener("keep", drawToolbar);
  events.addEventListener("replace", () => {
    drawClass();
    drawProblems();
    drawSheet();
  });
  tabEvents.addEventListener("check", drawCheck);
  tabEvents.addEventListener("practice", drawPractice);
  byId("undo").addEventListener("click", () => travel("past"));
  byId("redo").addEventListener("click", () => travel("future"));
  byId("go-to-preview").addEventListener("click", () => byId("preview").scrollIntoView());
  addEventListener("keydown", shortcut);
  listenForFiles();
  drawTabs();
  restoreDraft();
  drawPage();
}

/** @param {import("./practice.js").Exercises} exercises */
function startForClass(exercises) {
  document.title = byId("page-title").textContent = exercises.title;
  byId("practice").hidden = false;
  practise(exercises);
}

const kept = keptLanguage() ?? "";
if (await loadLanguage(classCopy?.lang ?? (kept in LANGUAGES ? kept : browserLanguage()))) {
  byId("main").hidden = false;
  if (classCopy) startForClass(classCopy);
  else startForTeacher();
} else {
  document.body.append(...NO_CORE.map((text) => make("p", { class: "fault" }, text)));
}
