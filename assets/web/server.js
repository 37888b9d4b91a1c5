// @ts-check
// Carries a request to `sturmsheet serve`.

/** @type {import("./api.js").Transport} */
export async function send(route, request, onEvent, signal) {
  try {
    const post = { method: "POST", headers: { "Content-Type": "application/json" }, signal };
    const response = await (route === "setup"
      ? fetch(`/api/setup/${request.words}`)
      : fetch(`/api/${route}`, { ...post, body: JSON.stringify(request) }));
    if (!response.headers.get("Content-Type")?.includes("json")) {
      return response.status === 413 ? "too-large" : "failed";
    }
    if (route !== "build") return await response.json();
    for await (const line of lines(response)) {
      const event = JSON.parse(line);
      if (!("stage" in event || "file" in event)) return event;
      onEvent(event);
    }
    return "failed";
  } catch {
    return signal?.aborted ? "cancelled" : "no-server";
  }
}

/** @param {Response} response @returns {AsyncGenerator<string>} */
async function* lines(response) {
  const reader = response.body?.pipeThrough(new TextDecoderStream()).getReader();
  let line = "";
  for (let chunk = await reader?.read(); chunk && !chunk.done; chunk = await reader?.read()) {
    const [rest, ...starts] = chunk.value.split("\n");
    line += rest;
    for (const start of starts) {
      yield line;
      line = start;
    }
  }
}
