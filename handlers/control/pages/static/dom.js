export const byId = (id) => document.getElementById(id);
export const root = byId("inspector").dataset.root;

/** Strings among the children become text nodes, so nothing recorded is ever read as HTML. */
export function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children.flat().filter((child) => child || child === 0));
  return made;
}

export function referenceLink(api, operation, ...children) {
  return element("a", { href: `${root}/docs/${api}#${operation}`, target: "_blank" }, ...children);
}

/** Draws only when the data has changed, so that focus and selections outlast a refresh. */
export function onChange(draw) {
  let drawn;
  return (data) => {
    const text = JSON.stringify(data);
    if (text !== drawn) draw(data);
    drawn = text;
  };
}

let hiding;

export function notify(text, failed = false) {
  const notice = Object.assign(byId("notice"), { textContent: text, hidden: false });
  notice.classList.toggle("failed", failed);
  clearTimeout(hiding);
  hiding = setTimeout(() => (notice.hidden = true), failed ? 10_000 : 2500);
}
