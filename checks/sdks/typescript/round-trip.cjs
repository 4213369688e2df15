// Reads each case with the compiled typescript-fetch SDK and writes it back.
const fs = require("node:fs");

const [folder, given, written] = process.argv.slice(2);
const sdk = new Map(Object.entries(require(folder)).map(([name, value]) => [name.toLowerCase(), value]));
const results = JSON.parse(fs.readFileSync(given, "utf8")).map(({ model, value }) => ({
  value: sdk.get(`${model}tojson`)(sdk.get(`${model}fromjson`)(value)) ?? null,
}));
fs.writeFileSync(written, JSON.stringify(results));
