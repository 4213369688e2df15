// Drafts a note, publishes it, finds it by its tag, meets two refusals and deletes it.
import assert from "node:assert/strict";
import createClient from "openapi-fetch";
import { ok, ORIGIN } from "./common.js";
import type { paths } from "./sdk/opentil.js";

const mei = createClient<paths>({
  baseUrl: `${ORIGIN}/api/v1`,
  headers: { Authorization: "Bearer til_de300000000000000000000000000001" },
});

const body = { entry: { title: "Generated types", content: "They *fit*.", tag_names: ["sdk"] } };
const draft = await ok(mei.POST("/entries", { body }));
assert.equal(draft.published_at, null);

const params = { path: { id: draft.id } };
const entry = await ok(mei.POST("/entries/{id}/publish", { params }));
console.log(`Published ${entry.url} at ${entry.published_at}`);

const page = await ok(mei.GET("/entries", { params: { query: { tag: "sdk", status: "published" } } }));
assert.deepEqual(page.data.map((it) => it.id), [entry.id]);

const { error: duplicate } = await mei.POST("/entries", { body });
assert(duplicate && "entry" in duplicate);
assert.equal(duplicate.entry.id, entry.id);

// @ts-expect-error The types know the visibilities, and so does the server.
const { error } = await mei.PATCH("/entries/{id}", { params, body: { entry: { visibility: "secret" } } });
assert.deepEqual(error?.error.details?.map((it) => it.field), ["visibility"]);

console.log((await ok(mei.DELETE("/entries/{id}", { params }))).message);
