const root = document.getElementById("operations");
const spec = await (await fetch(root.dataset.document)).json();
// This page may be open under another name than the public URL, and cookies go by name.
const server = location.origin + root.dataset.basePath;
spec.servers = [{ url: server }];

/** Swagger UI's own filter looks only at tags' names. */
function opsFilter(tags, phrase) {
  const words = phrase.toLowerCase().split(" ");
  const matches = (it) => {
    const about = ["summary", "operationId"].map((key) => it.getIn(["operation", key]));
    const text = [it.get("method"), it.get("path"), ...about].join(" ").toLowerCase();
    return words.every((word) => text.includes(word));
  };
  return tags
    .map((tag) => tag.update("operations", (operations) => operations.filter(matches)))
    .filter((tag) => tag.get("operations").size);
}

/** Shows the tag `node_notes` as "node notes". A path's link has no plain text. */
function withSpaces(Link, { React }) {
  return ({ text, ...rest }) =>
    React.createElement(Link, { ...rest, text: text.replaceAll?.("_", " ") ?? text });
}

function offerToken(token) {
  for (const [name, { scheme }] of Object.entries(spec.components.securitySchemes)) {
    if (scheme === "bearer") ui.preauthorizeApiKey(name, token);
  }
}

/** A script cannot send a cookie of its choice, so this calls the operation that sets it. */
async function logIn(form) {
  const [path, { post }] = Object.entries(spec.paths).find(
    ([, item]) => item.post?.requestBody && item.post.responses[200]?.headers?.["Set-Cookie"],
  );
  const schema = post.requestBody.content["application/json"].schema.$ref.split("/").pop();
  const fields = Object.entries(spec.components.schemas[schema].properties).map(
    ([key, { format }]) => [key, (format === "password" ? form.password : form.username).value],
  );
  const answer = await fetch(server + path, {
    method: "POST",
    headers: { "Content-Type": "application/json" },
    body: JSON.stringify(Object.fromEntries(fields)),
  });
  return answer.ok ? `Logged in as ${form.username.value}.` : `Refused with a ${answer.status}.`;
}

// The page has its own guide and search field.
const components = { InfoContainer: () => null, FilterContainer: () => null };
const wrapComponents = { DeepLink: withSpaces };
const demoToken = document.getElementById("demo-token")?.textContent;
const ui = SwaggerUIBundle({
  domNode: root,
  spec,
  plugins: [() => ({ fn: { opsFilter }, components, wrapComponents })],
  deepLinking: true,
  defaultModelsExpandDepth: -1,
  defaultModelExpandDepth: 2,
  displayOperationId: true,
  validatorUrl: null,
  oauth2RedirectUrl: new URL("oauth2-redirect.html", import.meta.url).href,
  onComplete: () => demoToken && offerToken(demoToken),
});
ui.initOAuth({ usePkceWithAuthorizationCodeGrant: true });

document.getElementById("search").addEventListener("input", ({ target }) => {
  ui.layoutActions.updateFilter(target.value);
});
document.getElementById("login")?.addEventListener("submit", async (event) => {
  event.preventDefault();
  const result = document.getElementById("login-result");
  result.textContent = await logIn(event.target).catch(() => "The server did not answer.");
});
