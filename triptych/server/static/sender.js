// "Try it": sends an operation's form, and shows the answer.
import { credentialOf, explain, Refused } from "./authorize.js";
import { element } from "./element.js";
import { baseUrl, on } from "./page.js";

const JSON_TOKEN = /("(?:[^"\\]|\\.)*"(?=:))|("(?:[^"\\]|\\.)*")|(true|false|null|-?\d[\d.eE+-]*)/;
const LONGEST_COLOURED = 200_000;

/** The name and value of each control in that place that is filled in. */
function filled(form, place) {
  return [...form.querySelectorAll(`[data-place=${place}]`)]
    .map((input) => [input.dataset.name, input.files ? input.files[0] : input.value])
    .filter(([, value]) => value);
}

function urlOf(form) {
  const values = new Map(filled(form, "path"));
  const path = form.dataset.path.replace(/{(.+?)}/g, (_, name) => encodeURIComponent(values.get(name)));
  const url = new URL(baseUrl + path);
  url.search = new URLSearchParams(filled(form, "query"));
  return url;
}

/** The browser labels a form itself, since a multipart type names its boundary. */
function bodyOf(form) {
  const { mediaType } = form.dataset;
  const fields = filled(form, "form");
  if (mediaType === "application/x-www-form-urlencoded") return { body: new URLSearchParams(fields) };
  if (mediaType === "multipart/form-data") {
    const body = new FormData();
    for (const [name, value] of fields) body.append(name, value);
    return { body };
  }
  const body = filled(form, "body")[0]?.[1];
  return body ? { body, headers: { "Content-Type": mediaType } } : {};
}

function headersOf(...groups) {
  try {
    return new Headers(Object.assign({}, ...groups));
  } catch {
    throw new Refused("A browser sends only Latin-1 text in a header.");
  }
}

function coloured(text) {
  let pretty;
  try {
    pretty = JSON.stringify(JSON.parse(text), null, 2);
  } catch {
    return [text];
  }
  if (pretty.length > LONGEST_COLOURED) return [pretty];
  // Splitting gives plain text and then the pattern's three groups, over and over.
  return pretty.split(JSON_TOKEN).flatMap((piece, index) => {
    const className = [null, "key", "str", "num"][index % 4];
    if (!piece) return [];
    return className ? element("span", { className }, piece) : piece;
  });
}

async function send(form) {
  const sender = form.querySelector("[data-sender]");
  const [credential, content] = [await credentialOf(sender?.value), bodyOf(form)];
  const headers = headersOf(Object.fromEntries(filled(form, "header")), credential.headers, content.headers);
  const [url, { method }, started] = [urlOf(form), form.dataset, performance.now()];
  const answer = await fetch(url, { ...credential, ...content, method, headers, cache: "no-store" });
  const text = await answer.text();
  const login = sender?.value.startsWith("demo:") ? `, as ${sender.value.slice("demo:".length)}` : "";
  return {
    status: [
      element("b", { className: `status s${String(answer.status)[0]}` }, answer.status),
      ` in ${Math.round(performance.now() - started)} ms${login}`,
    ],
    body: text ? coloured(text) : [],
    headers: [`${method} ${url}\n`, ...[...answer.headers].map((pair) => pair.join(": "))].join("\n"),
  };
}

/** The card for the answer. It is there before the answer is, so that a screen reader announces it. */
function outcomeOf(form) {
  const examples = form.closest(".examples");
  if (!examples.querySelector(".outcome")) {
    form.closest(".card").after(document.getElementById("outcome").content.cloneNode(true));
  }
  return examples.querySelector(".outcome");
}

function show(card, { status, body = [], headers = "" }) {
  card.querySelector("[role=status]").replaceChildren(...status);
  card.querySelector("code").replaceChildren(...body);
  card.querySelector("details pre").textContent = headers;
}

on("submit", ".request form", async (form, event) => {
  event.preventDefault();
  if (form.ariaBusy) return;
  const card = outcomeOf(form);
  form.ariaBusy = "true";
  show(card, { status: ["Sending…"] });
  show(card, await send(form).catch((error) => ({ status: [explain(error)] })));
  form.ariaBusy = null;
  card.scrollIntoView({ block: "nearest" });
});

on("keydown", ".request form", (form, event) => {
  if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) form.requestSubmit();
});

function setTrying(card, isTrying) {
  card.querySelector(".try").ariaExpanded = isTrying;
  card.querySelector("form").hidden = !isTrying;
  card.querySelector(".samples").hidden = isTrying;
  if (!isTrying) card.parentNode.querySelector(".outcome")?.remove();
}

on("click", ".try", (button) => setTrying(button.closest(".card"), button.ariaExpanded !== "true"));
on("click", ".request [data-tab]", (tab) => setTrying(tab.closest(".card"), false));
