// Times dist/sturmsheet.html in headless Chromium, beside the optimised program.
// Usage: node wasm/benchmark.mjs target/release/sturmsheet

import { execFileSync, spawn } from "node:child_process";
import { mkdtempSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";

const RUNS = 7;
const PAGE = new URL("../dist/sturmsheet.html", import.meta.url);
const QUARTICS = `version: 2
lang: ru
seed: 2026
variants: 30
problems:
  - {degree: 4, difficulty: medium, interval: random, points: 5}
  - {degree: 4, difficulty: medium, interval: random, points: 5}
  - {factors: [surd, surd], difficulty: medium, interval: random, points: 5}
  - {factors: [surd, complex], difficulty: medium, interval: random, points: 5}
`;
const FLAGS = [
  "--headless",
  "--disable-gpu",
  "--no-first-run",
  "--no-proxy-server",
  "--disable-background-networking",
  "--disable-component-update",
  ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []),
];

/** What each timed script begins with. */
const HELPERS = `
  const byId = (id) => document.getElementById(id);
  const idle = () => new Promise((resolve) => {
    const look = () => document.querySelector("[aria-busy], main[hidden]") || resolve(observer.disconnect());
    const observer = new MutationObserver(look);
    observer.observe(document.body, { attributes: true, subtree: true });
    look();
  });
  const edit = (id, value) => {
    byId(id).value = value;
    byId(id).dispatchEvent(new Event(byId(id).matches("select") ? "change" : "input"));
  };
  const timed = async (action) => {
    const start = performance.now();
    action();
    await idle();
    return performance.now() - start;
  };`;

const folder = mkdtempSync(join(tmpdir(), "sturmsheet-"));
const sheet = join(folder, "sheet.yaml");
writeFileSync(sheet, QUARTICS);
const driver = spawn("chromedriver", ["--port=0"], { stdio: ["ignore", "pipe", "inherit"] });
let origin = "";
for await (const line of createInterface({ input: driver.stdout })) {
  origin = line.replace(/.*successfully on port (\d+).*|.*/, (_, port) =>
    port ? `http://127.0.0.1:${port}` : "",
  );
  if (origin) break;
}

/** @param {string} path @param {object} body */
async function post(path, body) {
  const response = await fetch(origin + path, { method: "POST", body: JSON.stringify(body) });
  const { value } = await response.json();
  if (!response.ok) throw new Error(value.message);
  return value;
}

/** One run, in a browser that has never seen the page. @returns {Promise<Record<string, number>>} */
async function measure(/** @type {number} */ run) {
  const options = { args: FLAGS, prefs: { "download.default_directory": folder } };
  const wanted = { capabilities: { alwaysMatch: { "goog:chromeOptions": options } } };
  const session = `/session/${(await post("/session", wanted)).sessionId}`;
  const script = (/** @type {string} */ body) =>
    post(`${session}/execute/sync`, {
      script: `return (async () => { ${HELPERS} ${body} })()`,
      args: [],
    });
  try {
    await post(`${session}/url`, { url: PAGE.href });
    const opening = await script("await idle(); return performance.now()");
    const picker = await post(`${session}/element`, {
      using: "css selector",
      value: "#open-files",
    });
    await post(`${session}/element/${Object.values(picker)[0]}/value`, { text: sheet });
    await script("await idle()");
    const title = await script(`return timed(() => edit("field-title", "A"))`);
    const recipe = await script(`return timed(() => edit("field-problems.0.interval", "all"))`);
    await script(`await timed(() => edit("field-problems.0.interval", "random"))`);
    const dealing = await script(`return timed(() => edit("field-seed", "${run}"))`);
    await script(`await timed(() => byId("view-files").click())`);
    const making = await script(`return timed(() => byId("get-solutions-html").click())`);
    const flags = ["--format", "html", "--seed", `${run}`, "--output", join(folder, `out-${run}`)];
    const start = performance.now();
    execFileSync(process.argv[2], ["build", sheet, ...flags], { stdio: "ignore" });
    const native = performance.now() - start;
    return {
      "Usable after opening (aim: 1000)": opening,
      "Preview after an edit of the title (aim: 200)": title,
      "Preview after an edit of one problem (aim: 200)": recipe,
      "Preview after drawing all problems again (aim: 200)": dealing,
      "Drawing and all HTML files, in the page (aim: 3 times the program)": dealing + making,
      "The same, by the program": native,
    };
  } finally {
    await fetch(origin + session, { method: "DELETE" });
  }
}

try {
  const runs = [];
  for (let run = 1; run <= RUNS; run++) runs.push(await measure(run));
  console.log(
    `${statSync(PAGE).size} bytes. 30 students × 4 quartics; ms, median (least–most) of ${RUNS}:`,
  );
  for (const name of Object.keys(runs[0])) {
    const times = runs.map((run) => Math.round(run[name])).sort((one, other) => one - other);
    console.log(`${name}: ${times[RUNS >> 1]} (${times[0]}–${times.at(-1)})`);
  }
} finally {
  driver.kill();
  rmSync(folder, { recursive: true });
}
