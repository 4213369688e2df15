// Finding one's way through a reference. The pages can be read without it.
import "./authorize.js";
import "./search.js";
import "./sender.js";
import { home, on, openDialog, remembered } from "./page.js";

const contents = document.getElementById("contents");
const links = [...contents.querySelectorAll("a")];

/** The address for a fragment that is on another page, or is written as Swagger UI wrote it. */
function destination(fragment) {
  if (!fragment || document.getElementById(fragment)) return null;
  const topic = /^guide-(\d+)$/.exec(fragment);
  if (topic) return contents.querySelectorAll(":scope > a")[topic[1]]?.href;
  const last = fragment.split(/[/-]/).findLast(Boolean);
  const tags = [...contents.querySelectorAll("details")].map((each) => each.dataset.tag);
  const namesTag = /^(\/[^/]+\/?|operations-tag-.*)$/.test(fragment);
  const link = namesTag ? null : links.find((each) => each.hash === `#${last}`);
  return link?.href ?? (tags.includes(last) ? `${home}/${last}` : null);
}

function followFragment() {
  const address = destination(location.hash.slice(1));
  if (address && address !== location.href) location.replace(address);
}

/** Marks the link to what is being read, and keeps it in sight. */
function markPlace() {
  const near = links.filter((link) => link.pathname === location.pathname);
  const top = (link) => document.getElementById(link.hash.slice(1)).getBoundingClientRect().top;
  const atEnd = scrollY + innerHeight >= document.documentElement.scrollHeight - 1;
  const asked = near.find((link) => link.hash === location.hash && top(link) > 0);
  const current = (atEnd && asked) || near.findLast((link) => top(link) < 140) || near[0];
  if (!current || current.ariaCurrent) return;
  for (const link of near) link.ariaCurrent = link === current ? "location" : null;
  reveal(current);
}

function reveal(part) {
  if (!part?.checkVisibility()) return;
  const [box, frame] = [part, contents].map((each) => each.getBoundingClientRect());
  if (box.top < frame.top || box.bottom > frame.bottom) {
    contents.scrollTop += box.top - frame.top - frame.height / 3;
  }
}

function showPane(card, label) {
  const tabs = [...card.querySelectorAll("[data-tab]")];
  if (!tabs.some((tab) => tab.dataset.tab === label)) return;
  for (const tab of tabs) tab.ariaPressed = tab.dataset.tab === label;
  for (const pane of card.querySelectorAll("[data-pane]")) pane.hidden = pane.dataset.pane !== label;
}

function showLanguage(label) {
  for (const card of document.querySelectorAll(".request")) showPane(card, label);
}

on("click", ".answers [data-tab]", (tab) => showPane(tab.closest(".card"), tab.dataset.tab));
on("click", ".answer > summary", (summary) => {
  const card = summary.closest(".operation").querySelector(".answers");
  if (card && !summary.parentNode.open) showPane(card, summary.parentNode.dataset.status);
});
on("click", ".request [data-tab]", (tab) => {
  // Samples further up change their height too, and must not push this one away.
  const before = tab.getBoundingClientRect().top;
  showLanguage(tab.dataset.tab);
  scrollBy(0, tab.getBoundingClientRect().top - before);
  remembered.set("language", tab.dataset.tab);
});

on("click", ".copy", async (button) => {
  const blocks = [...button.closest(".card").querySelectorAll("pre code")];
  const code = blocks.find((block) => block.checkVisibility());
  if (!code) return;
  try {
    await navigator.clipboard.writeText(code.textContent);
  } catch {
    // Plain HTTP has no clipboard, except on this machine.
    getSelection().selectAllChildren(code);
    document.execCommand("copy");
  }
  button.textContent = "Copied";
  setTimeout(() => (button.textContent = "Copy"), 1500);
});

on("click", "[data-opens]", (button) => openDialog(document.getElementById(button.dataset.opens)));
on("mousedown", "dialog", (dialog, { target, clientX: x, clientY: y }) => {
  const { left, right, top, bottom } = dialog.getBoundingClientRect();
  if (target === dialog && (x < left || x > right || y < top || y > bottom)) dialog.close();
});
on("click", "#contents:popover-open a", () => contents.hidePopover());
contents.addEventListener("toggle", () => reveal(contents.querySelector("[aria-current]")));

addEventListener("hashchange", followFragment);
addEventListener("hashchange", markPlace);
addEventListener("scroll", markPlace, { passive: true });
addEventListener("pagehide", () => remembered.set(`${home} contents`, contents.scrollTop));

followFragment();
showLanguage(remembered.get("language"));
contents.scrollTop = remembered.get(`${home} contents`);
reveal(contents.querySelector("[open]"));
markPlace();
