import { action, control } from "./control.js";
import { byId, element, onChange, referenceLink } from "./dom.js";

const draw = onChange((apis) => {
  for (const [api, { called, not_called: missed }] of Object.entries(apis)) {
    const card = byId("coverage").querySelector(`[data-api="${api}"]`);
    const chip = (operation, count) =>
      element("li", {}, referenceLink(api, operation, operation, count && element("b", {}, count)));
    const reached = Object.entries(called).map(([operation, count]) => chip(operation, count));
    const progress = Object.assign(card.querySelector("progress"), { value: reached.length });
    card.querySelector("h2 span").textContent = `${reached.length} of ${progress.max} operations`;
    card.querySelector(".called").replaceChildren(...reached);
    card.querySelector(".missed").replaceChildren(...missed.map((operation) => chip(operation)));
  }
});

export const refreshCoverage = async () => draw((await control("GET", "/coverage")).apis);

byId("clear-coverage").onclick = action(() => control("DELETE", "/coverage"), "Coverage is cleared.");
