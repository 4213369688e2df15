import { forgetCalls, refreshCalls } from "./calls.js";
import { Refused, token } from "./control.js";
import { refreshControls } from "./controls.js";
import { refreshCoverage } from "./coverage.js";
import { byId } from "./dom.js";

const PAUSE_MS = 1000;
const page = byId("inspector");
let isLost = false;
let wake = () => {};

function askForToken(why) {
  Object.assign(byId("refused"), { textContent: why, hidden: false });
  [page.hidden, byId("gate").hidden] = [true, false];
}

async function refresh() {
  try {
    await refreshControls();
    if (isLost) forgetCalls();
    await Promise.all([refreshCalls(), page.dataset.view === "coverage" && refreshCoverage()]);
    [page.hidden, byId("gate").hidden] = [false, true];
    isLost = false;
  } catch (error) {
    isLost = true;
    if (error instanceof Refused && error.status === 401) {
      token.forget();
      askForToken("This is not the control token.");
    } else if (page.hidden) {
      askForToken("The server did not answer.");
    }
  }
  byId("link").textContent = isLost ? "No answer" : "Live";
  byId("link").classList.toggle("lost", isLost);
}

byId("sign-in").onsubmit = ({ target }) => {
  token.set(target.elements.token.value.trim());
  wake();
};
const tabs = page.querySelectorAll("button[data-view]");
for (const tab of tabs) {
  tab.onclick = () => {
    page.dataset.view = tab.dataset.view;
    for (const other of tabs) other.ariaPressed = other === tab;
    wake();
  };
}
addEventListener("steered", () => wake());
document.addEventListener("visibilitychange", () => wake());

// One refresh at a time. Whatever asks for one meanwhile only cuts the next pause short.
for (;;) {
  const woken = new Promise((resolve) => (wake = resolve));
  if (token.get() && !document.hidden) await refresh();
  await Promise.race([woken, new Promise((resolve) => setTimeout(resolve, PAUSE_MS))]);
}
