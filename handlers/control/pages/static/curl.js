// curl writes these itself, and the journal's body is no longer compressed.
const LEFT_OUT = /^(host|connection|expect|content-length|(accept|content|transfer)-encoding)$/;
const KEPT_BYTES = 65536;

const quoted = (text) => `'${text.replaceAll("'", `'\\''`)}'`;

/** A cut may fall inside a character, which takes up to three more bytes with it. */
export const isCut = (body) => body !== null && new Blob([body]).size >= KEPT_BYTES - 3;

/** A command for a POSIX shell that sends the call again. */
export function asCurl(call) {
  const url = call.origin + call.path + (call.query && `?${call.query}`);
  const method = { GET: call.body_bytes ? "-X GET" : "", HEAD: "--head" }[call.method];
  const first = [
    "curl",
    method ?? `-X ${call.method}`,
    /[[\]{}]/.test(url) && "--globoff",
    /\/\.\.?(\/|$)/.test(call.path) && "--path-as-is",
    quoted(url),
  ];
  const lines = [first.filter(Boolean).join(" ")];
  for (const [name, value] of Object.entries(call.headers)) {
    if (!LEFT_OUT.test(name)) lines.push(`-H ${quoted(value ? `${name}: ${value}` : `${name};`)}`);
  }
  if (call.body_bytes) {
    if (!call.headers["content-type"]) lines.push("-H 'content-type:'");
    const isWhole = call.body !== null && !isCut(call.body);
    lines.push(isWhole ? `--data-raw ${quoted(call.body)}` : "--data-binary @body");
  }
  return lines.join(" \\\n  ");
}
