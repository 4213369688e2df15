import { asCurl, isCut } from "./curl.js";
import { element, notify, referenceLink } from "./dom.js";

const JSON_TOKEN = /("(?:[^"\\]|\\.)*")(\s*:)?|[{[]\s*[}\]]|[{}[\],]|[^\s"{}[\],]+/g;
const DEEPEST_INDENT = 20;

function isJson(text) {
  try {
    return typeof JSON.parse(text) === "object";
  } catch {
    return false;
  }
}

/** Indents the text itself. Parsing it would round long numbers and drop repeated keys. */
function indented(json) {
  let depth = 0;
  const newLine = () => `\n${"  ".repeat(Math.min(depth, DEEPEST_INDENT))}`;
  const code = element("code");
  for (const [token, string, colon] of json.matchAll(JSON_TOKEN)) {
    if (colon) code.append(element("span", { className: "key" }, string), ": ");
    else if (token === "{" || token === "[") code.append(token, (depth++, newLine()));
    else if (token === "}" || token === "]") code.append((depth--, newLine()), token);
    else code.append(token === "," ? token + newLine() : token);
  }
  return code;
}

function bodyView(text, bytes) {
  const size = `${bytes.toLocaleString("en")} bytes`;
  if (text === null) {
    return element("p", { className: "muted" }, bytes ? `${size} that are not text.` : "No body.");
  }
  return [
    element("pre", { tabIndex: 0 }, isJson(text) ? indented(text) : element("code", {}, text)),
    isCut(text) && element("p", { className: "muted" }, `Cut at 64 KiB. It was sent as ${size}.`),
  ];
}

function side(title, headers, body) {
  const lines = Object.entries(headers).flatMap(([name, value]) => [
    element("dt", {}, name),
    element("dd", {}, value),
  ]);
  return element("section", {}, element("h3", {}, title), element("dl", {}, lines), body);
}

function curlButton(call) {
  const shown = element("pre", { className: "curl", hidden: true }, element("code", {}, asCurl(call)));
  const onclick = async () => {
    shown.hidden = false;
    try {
      await navigator.clipboard.writeText(shown.textContent);
    } catch {
      // Browsers offer the clipboard only to HTTPS and localhost.
      getSelection().selectAllChildren(shown);
      document.execCommand("copy");
    }
    notify("Copied.");
  };
  return [element("button", { className: "secondary", onclick }, "Copy as curl"), shown];
}

function opened(call) {
  const problems = call.problems.map((problem) => element("li", {}, problem));
  const answer =
    call.status === null
      ? element("p", { className: "muted" }, "The connection was closed without an answer.")
      : bodyView(call.response_body, call.response_body_bytes);
  return element(
    "div",
    { className: "opened" },
    problems.length > 0 && element("ul", { className: "problems", ariaLabel: "Problems" }, problems),
    element(
      "div",
      { className: "sides" },
      side("Request", call.headers, bodyView(call.body, call.body_bytes)),
      side("Answer", call.response_headers, answer),
    ),
    element(
      "div",
      { className: "foot" },
      element(
        "p",
        { className: "muted" },
        `${call.at} · `,
        call.operation
          ? referenceLink(call.api, call.operation, `${call.operation} in the reference`)
          : "No operation matched",
      ),
      curlButton(call),
    ),
  );
}

/** A line that opens to show the whole call. */
export function row(call) {
  const count = call.problems.length;
  const outcome = call.status === null || call.status >= 500 ? "bad" : call.status >= 400 ? "warn" : "good";
  const summary = element(
    "summary",
    {},
    element("span", { className: `status ${outcome}` }, call.status ?? "drop"),
    element("span", { className: "method" }, call.method),
    element("span", { className: "path" }, call.path, call.query && element("span", {}, `?${call.query}`)),
    element(
      "span",
      { className: "marks" },
      call.fault && element("span", { className: "badge" }, "fault"),
      count > 0 && element("span", { className: "badge warn" }, `${count} problem${count > 1 ? "s" : ""}`),
      element("span", { className: "operation" }, call.operation ?? "unrouted"),
      element("span", { className: "took" }, `${call.duration_ms.toFixed(1)} ms`),
    ),
  );
  const details = element("details", {}, summary);
  details.addEventListener("toggle", () => details.append(opened(call)), { once: true });
  return element("li", {}, details);
}
