// Runs in the sandboxed frame. It answers each diagram's source with an SVG file, or with null.
"use strict";

const LONGEST_SOURCE = 50_000; // Past this Mermaid draws a notice in the diagram's place.
const LIGHT = { mainBkg: "#e8f0f6", nodeBorder: "#1f5f8b", edgeLabelBackground: "#fdfcf9" };
const DARK = {
  mainBkg: "#1d2c38",
  nodeBorder: "#86bde4",
  edgeLabelBackground: "#16171a",
  // Mermaid's own first slices are almost black.
  pie1: "#2a72a5",
  pie2: "#b8503a",
  pie3: "#3f8f6b",
};

// A diagram with a theme of its own keeps it. Fixed colours, as C4's are, were chosen for white paper.
async function paletteOf(source, isPageDark) {
  const { config, diagramType } = await mermaid.parse(source);
  if (config.theme) return { isDark: config.theme.includes("dark"), colours: {} };
  const hasColours = config.themeVariables || diagramType === "c4" || /\bfill:|\brgba?\(/.test(source);
  const isDark = isPageDark && !hasColours;
  const colours = isDark ? DARK : LIGHT;
  return { isDark, colours: { ...colours, actorBkg: colours.mainBkg, actorBorder: colours.nodeBorder } };
}

async function draw(source, isPageDark) {
  if (source.length > LONGEST_SOURCE) return null;
  const { isDark, colours } = await paletteOf(source, isPageDark);
  mermaid.initialize({
    startOnLoad: false,
    securityLevel: "strict",
    suppressErrorRendering: true,
    maxTextSize: LONGEST_SOURCE,
    theme: isDark ? "dark" : "default",
    themeVariables: colours,
    // An image can use only the fonts of the reader's system.
    fontFamily: "system-ui, sans-serif",
  });
  const { svg } = await mermaid.render("diagram", source);
  // Mermaid writes HTML, and an image must be well-formed XML with a size.
  const root = new DOMParser().parseFromString(svg, "text/html").querySelector("svg");
  const { width, height } = root.viewBox.baseVal;
  if (width && height) {
    root.setAttribute("width", Math.ceil(width));
    root.setAttribute("height", Math.ceil(height));
  }
  const words = [...root.querySelectorAll(":scope > :is(title, desc)")];
  return {
    svg: new XMLSerializer().serializeToString(root),
    description: words.map((element) => element.textContent).join(". "),
    isDark,
  };
}

mermaid.initialize({ startOnLoad: false });
addEventListener("message", async ({ source, data, ports: [answer] }) => {
  if (source !== parent || !answer) return;
  answer.postMessage(await draw(data.source, data.isDark).catch(() => null));
});
