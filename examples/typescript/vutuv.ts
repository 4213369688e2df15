// Ada posts, Bo finds it in his feed and likes it, and then she hides and deletes it.
import assert from "node:assert/strict";
import createClient from "openapi-fetch";
import { ok, ORIGIN } from "./common.js";
import type { paths } from "./sdk/vutuv.js";

const client = (token: string) =>
  createClient<paths>({ baseUrl: ORIGIN, headers: { Authorization: `Bearer ${token}` } });
const ada = client("vutuv_pat_demo_ada");
const bo = client("vutuv_pat_demo_bo");

const body = { body: "Sent with generated types.", tags: ["TypeScript"] };
const post = await ok(ada.POST("/api/2.0/posts", { body }));
console.log(`${post.author.name} posted ${post.url}`);

await ok(bo.PUT("/api/2.0/users/{slug}/follow", { params: { path: { slug: "ada" } } }));
const feed = await ok(bo.GET("/api/2.0/feed", { params: { query: { limit: 1 } } }));
assert.deepEqual(feed.posts.map((it) => it.id), [post.id]);

const params = { path: { id: post.id } };
const engagement = await ok(bo.PUT("/api/2.0/posts/{id}/like", { params }));
assert.deepEqual([engagement.likes, engagement["liked?"]], [1, true]);

await ok(ada.PATCH("/api/2.0/posts/{id}", { params, body: { ...body, denials: [{ wildcard: "everyone" }] } }));
const { error: problem } = await bo.GET("/api/2.0/posts/{id}", { params });
assert.equal(problem?.status, 404);

assert.equal((await ada.DELETE("/api/2.0/posts/{id}", { params })).response.status, 204);
console.log("Hidden from Bo, then deleted");
