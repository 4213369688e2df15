// Who a request is sent as: a login of the demo, the reader's own credential, or nobody.
import { baseUrl, home, on, openDialog, remembered, service } from "./page.js";

const OWN = `${home} credential`; // The reader's token, or the name under which they logged in.
const dialog = document.getElementById("authorize");
const status = dialog.querySelector("[role=status]");
const forget = document.getElementById("forget");
const loginForm = document.getElementById("login");
const demo = JSON.parse(document.getElementById("demo")?.textContent ?? "null");
const redirectUri = new URL("oauth2-redirect.html", import.meta.url).href;

/** A refusal that is put in words for the reader. */
export class Refused extends Error {}

export const explain = (error) =>
  error instanceof Refused ? error.message : "The server did not answer.";

/** A script cannot send a cookie of its choice, so this calls the operation that sets it. */
async function logIn(username, password) {
  const fields = loginForm.dataset;
  const answer = await fetch(baseUrl + fields.path, {
    method: "POST",
    headers: { "Content-Type": "application/json" },
    body: JSON.stringify({ [fields.username]: username, [fields.password]: password }),
  });
  if (!answer.ok) throw new Refused(`The login of ${username} was refused with a ${answer.status}.`);
}

/** The options of `fetch` for a choice of "Send as". */
export async function credentialOf(sender) {
  if (!sender) return {};
  if (sender === "nobody") return loginForm ? { credentials: "omit" } : {};
  const login = sender === "own" ? null : sender.slice("demo:".length);
  if (loginForm) {
    if (login) {
      await logIn(login, demo.passwords[login]);
      remembered.set(OWN, ""); // The reader's own cookie is gone now.
      showOwn();
    }
    return {};
  }
  const token = login ? demo.tokens[login] : remembered.get(OWN);
  if (token) return { headers: { Authorization: `Bearer ${token}` } };
  openDialog(dialog);
  throw new Refused("Give your token under Authorize first.");
}

function showOwn() {
  const own = remembered.get(OWN);
  const said = loginForm ? `Logged in as ${own}.` : `Using your token that ends in ${own?.slice(-4)}.`;
  status.textContent = own ? said : "";
  forget.hidden = !own || Boolean(loginForm);
  document.querySelector("[data-opens=authorize]").classList.toggle("active", Boolean(own));
}

function chooseSenders() {
  for (const select of document.querySelectorAll("[data-sender]")) {
    select.value = remembered.get(OWN) ? "own" : select.dataset.example;
  }
}

function use(credential) {
  remembered.set(OWN, credential);
  showOwn();
  chooseSenders();
}

function randomText() {
  const bytes = [...crypto.getRandomValues(new Uint8Array(32))];
  return bytes.map((byte) => byte.toString(16).padStart(2, "0")).join("");
}

/** The query with which the consent page sends its window back. */
function redirected(state) {
  const channel = new BroadcastChannel("oauth2-redirect");
  return new Promise((resolve) => {
    channel.onmessage = ({ data }) => {
      const query = new URLSearchParams(data);
      if (query.get("state") !== state) return;
      channel.close();
      resolve(query);
    };
  });
}

/** The authorization code flow, with PKCE. */
async function tokenByOAuth(form) {
  const popup = open("", "consent", "popup,width=520,height=720"); // While the click still counts.
  if (!popup) throw new Refused("Allow this page to open a window.");
  const [state, verifier, given] = [randomText(), randomText(), new FormData(form)];
  const app = { client_id: given.get("client_id"), redirect_uri: redirectUri };
  const hashed = await fetch(`${home}/code-challenge.json`, { headers: { "Code-Verifier": verifier } });
  const query = new URLSearchParams({
    ...app,
    response_type: "code",
    scope: given.getAll("scope").join(" "),
    state,
    code_challenge: await hashed.json(),
    code_challenge_method: "S256",
  });
  popup.location = `${service}${form.dataset.authorize}?${query}`;
  const consent = await redirected(state);
  if (!consent.has("code")) throw new Refused(`There is no consent: ${consent.get("error")}.`);
  const answer = await fetch(service + form.dataset.token, {
    method: "POST",
    body: new URLSearchParams({
      ...app,
      grant_type: "authorization_code",
      client_secret: given.get("client_secret"),
      code: consent.get("code"),
      code_verifier: verifier,
    }),
  });
  const grant = await answer.json();
  if (!answer.ok) throw new Refused(`There is no token: ${grant.error ?? answer.status}.`);
  return grant.access_token;
}

const ways = {
  token: (form) => form.token.value.trim(),
  login: ({ username, password }) => logIn(username.value, password.value).then(() => username.value),
  oauth: tokenByOAuth,
};

on("submit", "#token, #login, #oauth", async (form, event) => {
  event.preventDefault();
  try {
    use(await ways[form.id](form));
    dialog.close();
  } catch (error) {
    status.textContent = explain(error);
  }
});
forget.addEventListener("click", () => use(""));

document.getElementById("redirect-uri")?.append(redirectUri);
showOwn();
chooseSenders();
