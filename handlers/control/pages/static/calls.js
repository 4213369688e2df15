import { row } from "./call.js";
import { action, control } from "./control.js";
import { byId, element } from "./dom.js";

const MOST_SHOWN = 1000;
const PAGE = 250;
const filters = byId("filters");
let shown = []; // Pairs of a call and its row, oldest first.

function matches(call) {
  const { words, api, problems } = filters.elements;
  const parts = [call.status ?? "drop", call.method, `${call.path}?${call.query}`, call.operation];
  const text = parts.join(" ").toLowerCase();
  return (
    [call.api, ""].includes(api.value) &&
    (!problems.checked || call.problems.length > 0) &&
    words.value.toLowerCase().split(" ").every((word) => text.includes(word))
  );
}

function applyFilters() {
  for (const { call, line } of shown) line.hidden = !matches(call);
  const visible = shown.filter(({ line }) => !line.hidden).length;
  byId("tally").textContent = `${visible} of ${shown.length} calls`;
  byId("none").hidden = visible > 0;
  byId("none").textContent = shown.length
    ? "No call matches."
    : "Calls to the three APIs appear here as they arrive.";
}

function keepOnly(isKept) {
  for (const { call, line } of shown) if (!isKept(call)) line.remove();
  shown = shown.filter(({ call }) => isKept(call));
}

/** The journal's ids have no gaps, so its oldest call and its total say which ones it holds. */
export async function refreshCalls() {
  const { requests, total } = await control("GET", "/requests?limit=1");
  const newest = total ? requests[0].id + total - 1 : 0;
  const oldest = newest - Math.min(total, MOST_SHOWN) + 1;
  keepOnly(({ id }) => id >= oldest && id <= newest);
  for (let last = shown.at(-1)?.call.id ?? oldest - 1; last < newest; last += PAGE) {
    const page = await control("GET", `/requests?after=${last}&limit=${PAGE}`);
    for (const call of page.requests.filter(({ id }) => id > (shown.at(-1)?.call.id ?? 0))) {
      shown.push({ call, line: row(call) });
      byId("list").prepend(shown.at(-1).line);
    }
  }
  applyFilters();
}

/** For when the server may have started anew, and so begun its ids again. */
export const forgetCalls = () => keepOnly(() => false);

async function downloadHar() {
  const after = (shown[0]?.call.id ?? 1) - 1;
  const har = await control("GET", `/requests.har?after=${after}&limit=${MOST_SHOWN}`);
  const href = URL.createObjectURL(new Blob([JSON.stringify(har)], { type: "application/json" }));
  element("a", { href, download: "triptych.har" }).click();
  URL.revokeObjectURL(href);
}

filters.oninput = applyFilters;
byId("har").onclick = action(downloadHar, "Downloaded.");
byId("clear-calls").onclick = action(() => control("DELETE", "/requests"), "The journal is empty.");
