import { action, control } from "./control.js";
import { byId, element, onChange } from "./dom.js";

const order = byId("order");
let isFrozen = false;

const drawClock = onChange(({ now, frozen }) => {
  isFrozen = frozen;
  byId("now").textContent = `${now.replace("T", " ").replace("Z", "")} UTC`;
  byId("ticking").textContent = frozen ? "frozen" : "running";
  byId("freeze").textContent = frozen ? "Thaw" : "Freeze";
});

const drawSnapshots = onChange(({ snapshots }) => {
  const lines = snapshots.map(({ name }) => {
    const button = (verb, method, path, done) =>
      element(
        "button",
        { className: "secondary", ariaLabel: `${verb} ${name}`, onclick: action(() => control(method, path), done) },
        verb,
      );
    return element(
      "li",
      {},
      element("span", {}, name),
      button("Restore", "POST", `/snapshots/${name}/restore`, `Back at ${name}.`),
      button("Delete", "DELETE", `/snapshots/${name}`, `${name} is deleted.`),
    );
  });
  byId("snapshots").replaceChildren(...lines);
});

function describe(fault) {
  const terms = [
    fault.drop ? "drop" : fault.status,
    fault.delay_ms && `${fault.delay_ms} ms late`,
    fault.after && "after commit",
    fault.credential && "one caller",
    fault.skip && `skips ${fault.skip}`,
    fault.forever ? "forever" : `${fault.times} left`,
  ];
  const target = `${fault.api} ${fault.operation ?? "(any operation)"}`;
  return element("li", {}, element("span", {}, target, element("small", {}, terms.filter(Boolean).join(" · "))));
}

const drawFaults = onChange(({ faults }) => byId("faults").replaceChildren(...faults.map(describe)));

export async function refreshControls() {
  const draws = { "/clock": drawClock, "/snapshots": drawSnapshots, "/faults": drawFaults };
  await Promise.all(Object.entries(draws).map(async ([path, draw]) => draw(await control("GET", path))));
}

function parsedHeaders(text) {
  const lines = text.split("\n").filter((line) => line.trim());
  return Object.fromEntries(lines.map((line) => line.match(/([^:]*):?(.*)/).slice(1)));
}

/** JSON is sent as JSON, and anything else as text. */
function parsedBody(text) {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

function orderedFault() {
  const readers = { number: Number, checkbox: () => true, headers: parsedHeaders, body: parsedBody };
  const given = [...new FormData(order)].filter(([, value]) => value !== "");
  return Object.fromEntries(
    given.map(([name, value]) => [name, (readers[name] ?? readers[order.elements[name].type] ?? String)(value)]),
  );
}

const moveClock = (change) => action((target) => control("POST", "/clock", change(target)), "The clock is set.");
const save = (form) => control("PUT", `/snapshots/${encodeURIComponent(form.elements.name.value.trim())}`);

byId("freeze").onclick = moveClock(() => ({ frozen: !isFrozen }));
byId("set-clock").onsubmit = moveClock((form) => ({ now: form.elements.now.value.trim() }));
for (const button of document.querySelectorAll("[data-seconds]")) {
  button.onclick = moveClock(() => ({ advance_seconds: Number(button.dataset.seconds) }));
}
byId("save").onsubmit = action(save, "Saved.");
byId("reset").onclick = action(() => control("POST", "/reset"), "Back at the start.");
byId("clear-faults").onclick = action(() => control("DELETE", "/faults"), "No fault is left.");
order.onsubmit = action(() => control("POST", "/faults", orderedFault()), "The fault is waiting.");
order.elements.api.onchange = ({ target }) => order.elements.operation.setAttribute("list", `of-${target.value}`);
