// Shows each Mermaid block as an image, with its source folded below. A broken one stays code.
import { element } from "./element.js";

const FRAME = new URL("../diagrams/frame", import.meta.url);
// A diagram shrinks to this share of its width, and then scrolls.
const SMALLEST = 0.6;

const blocks = [...document.querySelectorAll(".content pre > code.language-mermaid")];
const images = new Map();
const theme = document.documentElement.dataset.theme;
const darkSystem = matchMedia("(prefers-color-scheme: dark)");

function openFrame() {
  const frame = element("iframe", { className: "diagram-frame", sandbox: "allow-scripts", src: FRAME });
  return new Promise((resolve) => {
    frame.onload = () => resolve(frame);
    document.body.append(frame);
  });
}

function ask(frame, question) {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = ({ data }) => resolve(data);
    frame.contentWindow.postMessage(question, "*", [port2]);
  });
}

async function show(code, { svg, description, isDark }) {
  const src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  const image = element("img", { src, alt: description || "Diagram" });
  await image.decode();
  image.style.minWidth = `${image.naturalWidth * SMALLEST}px`;
  image.style.colorScheme = isDark ? "dark" : "light";
  if (images.has(code)) {
    images.get(code).replaceWith(image);
  } else {
    const figure = element("figure", { className: "diagram" }, element("div", {}, image));
    code.parentElement.replaceWith(figure);
    figure.append(element("details", {}, element("summary", {}, "Source"), code.parentElement));
  }
  images.set(code, image);
}

async function drawAll() {
  const isDark = theme === "dark" || (theme !== "light" && darkSystem.matches);
  const frame = await openFrame();
  for (const code of blocks) {
    const drawing = await ask(frame, { source: code.textContent, isDark });
    if (drawing) await show(code, drawing).catch(() => {});
  }
  frame.remove();
}

let drawn = drawAll();
darkSystem.addEventListener("change", () => (drawn = drawn.then(drawAll)));
