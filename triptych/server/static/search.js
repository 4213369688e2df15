// The search dialog, which "/" and Ctrl+K open.
import { element } from "./element.js";
import { home, on } from "./page.js";

const MOST = 40;
const AS_FIELD = 2;
const dialog = document.getElementById("finder");
const input = dialog.querySelector("input");
const list = document.getElementById("found");
const status = dialog.querySelector("[role=status]");
let places;
let searching;

const wordsOf = (text) => text.toLowerCase().split(/\s+/).filter(Boolean);
const fieldWith = (place, word) => place.fields?.find((name) => name.toLowerCase().startsWith(word));

/** How well a word fits a place, or 0. A name counts for more than a mention. */
function fit(place, word) {
  const { title, within, text, id = "", method = "", path = "" } = place;
  const has = (where) => where.toLowerCase().includes(word);
  if (id === word || (word.startsWith("/") && path.endsWith(word))) return 20;
  if (method.toLowerCase() === word || wordsOf(title).includes(word)) return 10;
  if (wordsOf(title).some((each) => each.startsWith(word))) return 8;
  if (has(id) || has(path) || has(title)) return 6;
  if (has(within)) return 4;
  if (fieldWith(place, word)) return AS_FIELD;
  return has(text) ? 1 : 0;
}

/** The places that fit every word, or else those that fit any, the best first. */
function ranked(all, words) {
  const scored = all.map((place) => {
    const fits = words.map((word) => fit(place, word));
    const field = fits.includes(AS_FIELD) && fieldWith(place, words[fits.indexOf(AS_FIELD)]);
    // Of equal fits, an outer field beats a nested one, and a short title a long one.
    const distance = field ? place.fields.indexOf(field) : place.title.length;
    return { place, fits, field, score: fits.reduce((sum, each) => sum + each) - distance / 1000 };
  });
  const whole = scored.filter(({ fits }) => fits.every(Boolean));
  const found = whole.length ? whole : scored.filter(({ fits }) => fits.some(Boolean));
  return found.sort((a, b) => b.score - a.score);
}

function option({ place, field }, number) {
  const { href, title, within, method, path } = place;
  const route = method
    ? [element("span", { className: `method ${method.toLowerCase()}` }, method), element("code", {}, path)]
    : [];
  return element(
    "a",
    { href: home + href, id: `found-${number}`, role: "option", tabIndex: -1 },
    element("b", {}, title),
    element("small", {}, field ? `has ${field}` : within),
    element("span", { className: "route" }, ...route),
  );
}

const chosen = () => list.querySelector("[aria-selected=true]");

function choose(next) {
  chosen()?.removeAttribute("aria-selected");
  input.setAttribute("aria-activedescendant", next?.id ?? "");
  next?.setAttribute("aria-selected", "true");
  next?.scrollIntoView({ block: "nearest" });
}

async function search() {
  places ??= fetch(`${home}/search.json`).then((answer) => answer.json());
  try {
    const all = await places;
    const words = wordsOf(input.value);
    const found = words.length ? ranked(all, words) : [];
    list.replaceChildren(...found.slice(0, MOST).map(option));
    status.textContent = words.length ? `${found.length || "Nothing"} found` : "";
    choose(list.firstChild);
  } catch {
    places = undefined;
    status.textContent = "The server did not answer.";
  }
}

input.addEventListener("input", () => (searching = search()));
input.addEventListener("focus", () => {
  input.select();
  searching = search();
});
input.addEventListener("keydown", async (event) => {
  if (event.isComposing || !["ArrowDown", "ArrowUp", "Enter", "Escape"].includes(event.key)) return;
  event.preventDefault();
  if (event.key === "Escape") return dialog.close();
  await searching; // A quick typist is here before the index.
  if (event.key === "ArrowDown") choose(chosen()?.nextSibling ?? list.firstChild);
  if (event.key === "ArrowUp") choose(chosen()?.previousSibling ?? list.lastChild);
  if (event.key === "Enter") chosen()?.click();
});
on("click", "#found a", () => dialog.close());

document.addEventListener("keydown", (event) => {
  const isTyping = event.target.closest("input, textarea, select") && event.target.checkVisibility();
  const hasModifier = event.ctrlKey || event.metaKey;
  if (hasModifier ? event.key !== "k" : event.key !== "/" || isTyping) return;
  event.preventDefault();
  if (!document.querySelector("dialog[open]")) dialog.showModal();
});
