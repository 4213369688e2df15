// Marlow logs in, opens a topic and writes under it. A guest reads that, and an admin tidies up.
import assert from "node:assert/strict";
import createClient from "openapi-fetch";
import { ok, ORIGIN } from "./common.js";
import type { paths } from "./sdk/everything2.js";

const baseUrl = `${ORIGIN}/api`;
const guest = createClient<paths>({ baseUrl });

/** A browser keeps the cookie by itself. Node.js does not. */
async function loggedIn(username: string) {
  const body = { username, passwd: "correct-horse" };
  const { response } = await guest.POST("/sessions/create", { body });
  assert.equal(response.status, 200);
  const Cookie = response.headers.getSetCookie().map((line) => line.split(";")[0]).join("; ");
  return createClient<paths>({ baseUrl, headers: { Cookie } });
}
const marlow = await loggedIn("marlow");
const root = await loggedIn("root");

const title = "Generated types";
const topic = await ok(marlow.POST("/e2nodes/create", { body: { title } }));
const body = { title, writeuptype: "idea", doctext: "<p>They fit.</p>" };
const writeup = await ok(marlow.POST("/writeups/create", { body }));
console.log(`${writeup.author.title} wrote ${writeup.title}`);

const found = await ok(guest.GET("/nodes/lookup/{type}/{title}", { params: { path: { type: "e2node", title } } }));
assert(found.type === "e2node");
assert.deepEqual(found.group?.map((node) => node.node_id), [writeup.node_id]);

// This API sends many refusals with status 200. `success` tells the types apart.
const user = await ok(guest.GET("/users/lookup", { params: { query: { username: "nobody at all" } } }));
assert(user.success === 0);
console.log(user.error);

await ok(root.POST("/writeups/{id}/action/delete", { params: { path: { id: writeup.node_id } } }));
await ok(root.POST("/e2nodes/{id}/action/delete", { params: { path: { id: topic.node_id } } }));
