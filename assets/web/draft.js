// @ts-check
// Keeps the work in this browser, so that it survives a reload, until the teacher says to forget it.

import { button, fill, make } from "./dom.js";
import { emptyWork, events, load, state } from "./state.js";
import { say } from "./words.js";

const DRAFT = "sturmsheet-draft-1";
const LANGUAGE = "sturmsheet-language";

let isKept = true;

/**
 * A browser may refuse storage altogether, or have too little.
 * @param {string} name
 * @param {string | null} text
 * @returns {boolean} Whether it worked.
 */
function store(name, text) {
  try {
    localStorage.removeItem(name);
    if (text !== null) localStorage.setItem(name, text);
    return true;
  } catch {
    return false;
  }
}

/** @param {string} name @returns {string | null} */
function stored(name) {
  try {
    return localStorage.getItem(name);
  } catch {
    return null;
  }
}

export const keptLanguage = () => stored(LANGUAGE);
export const keepLanguage = (/** @type {string} */ lang) => store(LANGUAGE, lang);

/** @returns {boolean} */
function hasContent() {
  const { form, students } = state.work;
  return form.problems.length > 0 || students.length > 0;
}

/** @returns {boolean} Whether the present work may go. */
export function mayDiscard() {
  return state.isSaved || !hasContent() || confirm(say("confirm-discard"));
}

export function restoreDraft() {
  let draft = null;
  try {
    draft = JSON.parse(stored(DRAFT) ?? "null");
  } catch {
    store(DRAFT, null);
  }
  const isWhole = Array.isArray(draft?.work?.form?.problems);
  load({ ...emptyWork(), ...(isWhole ? draft.work : {}) }, !isWhole || draft.isSaved);
  drawDraft();
  events.addEventListener("keep", () => {
    isKept = store(DRAFT, hasContent() ? JSON.stringify(state) : null);
    drawDraft();
  });
  addEventListener("beforeunload", (event) => {
    if (!isKept && !state.isSaved) event.preventDefault();
  });
}

function forget() {
  if (!mayDiscard()) return;
  fill("opened", make("p", { class: "good" }, say("draft-forgotten")));
  load(emptyWork(), true);
  scrollTo(0, 0);
}

function drawDraft() {
  fill(
    "draft",
    make("small", {}, say(isKept ? "draft-kept" : "draft-not-kept")),
    hasContent() && button("forget-draft", say("forget-draft"), forget, "small"),
  );
}
