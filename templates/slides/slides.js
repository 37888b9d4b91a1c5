// Steps through the slides, and fits them to the window.

const FORWARD = ["ArrowRight", "ArrowDown", "PageDown", " ", "Enter"];
const BACK = ["ArrowLeft", "ArrowUp", "PageUp", "Backspace"];
/** In pixels. A shorter movement is a click or a tap. */
const SHORTEST_SWIPE = 40;

/**
 * @param {ParentNode} parent
 * @param {string} selector
 */
const all = (parent, selector) =>
  /** @type {HTMLElement[]} */ ([...parent.querySelectorAll(selector)]);

const [stage] = all(document, "main");
const slides = all(stage, ".slide");
/** Every reveal of every slide, in order. */
const steps = slides.flatMap((slide) =>
  Array.from({ length: Number(slide.dataset.reveals) }, (_, at) => ({ slide, reveal: at + 1 })),
);
let position = 0;
let pressedAt = 0;

/** @param {number} wanted An index into `steps`, or past either end. */
function show(wanted) {
  steps[position].slide.classList.remove("current");
  position = Math.min(Math.max(wanted, 0), steps.length - 1);
  const { slide, reveal } = steps[position];
  slide.classList.add("current");
  for (const part of all(slide, "[data-from]")) {
    part.classList.toggle("to-come", Number(part.dataset.from) > reveal);
  }
  // A reload then comes back to this slide. A frame may have no address of its own.
  if (window.top === window) history.replaceState(null, "", `#${slides.indexOf(slide) + 1}`);
}

function showAddressed() {
  const slide = slides[Number(location.hash.slice(1)) - 1];
  show(steps.findIndex((step) => step.slide === slide));
}

/**
 * Another computer has other fonts, so the type gets smaller where they take more room.
 * @param {HTMLElement} box
 */
function fit(box) {
  const overflows = () =>
    box.scrollWidth > box.clientWidth + 1 || box.scrollHeight > box.clientHeight + 1;
  let size = parseFloat(getComputedStyle(box).fontSize);
  while (overflows() && size > 8) {
    size -= 0.5;
    box.style.fontSize = `${size}px`;
  }
}

function scale() {
  const { offsetWidth, offsetHeight } = slides[0];
  const factor = Math.min(stage.clientWidth / offsetWidth, stage.clientHeight / offsetHeight);
  stage.style.setProperty("--scale", String(factor));
}

addEventListener("keydown", (event) => {
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  if (BACK.includes(event.key) || (event.key === " " && event.shiftKey)) show(position - 1);
  else if (FORWARD.includes(event.key)) show(position + 1);
  else if (event.key === "Home") show(0);
  else if (event.key === "End") show(steps.length);
  else return;
  event.preventDefault();
});
stage.addEventListener("pointerdown", (event) => (pressedAt = event.clientX));
stage.addEventListener("pointerup", (event) => {
  if (event.button !== 0 || !event.isPrimary) return;
  const moved = event.clientX - pressedAt;
  const isSwipe = Math.abs(moved) >= SHORTEST_SWIPE;
  const goesBack = isSwipe ? moved > 0 : event.clientX < stage.clientWidth / 4;
  show(position + (goesBack ? -1 : 1));
});
addEventListener("hashchange", showAddressed);
addEventListener("resize", scale);

all(stage, ".content, h2").forEach(fit);
stage.classList.add("stepping");
scale();
showAddressed();
