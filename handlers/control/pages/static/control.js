import { notify, root } from "./dom.js";

const KEY = "triptych control token";

export const token = {
  get: () => sessionStorage.getItem(KEY),
  set: (value) => sessionStorage.setItem(KEY, value),
  forget: () => sessionStorage.removeItem(KEY),
};

export class Refused extends Error {
  constructor({ status, detail }) {
    super(detail);
    this.status = status;
  }
}

export async function control(method, path, body) {
  const answer = await fetch(`${root}/_control${path}`, {
    method,
    headers: { Authorization: `Bearer ${token.get()}`, "Content-Type": "application/json" },
    body: JSON.stringify(body),
  });
  if (!answer.ok) throw new Refused(await answer.json());
  return answer.status === 204 ? null : answer.json();
}

/** A listener that does `work`, says how it went, and has the page read the sandbox again. */
export function action(work, done) {
  return async (event) => {
    event.preventDefault();
    try {
      await work(event.target);
      notify(done);
    } catch (error) {
      notify(error instanceof Refused ? error.message : "The server did not answer.", true);
    }
    dispatchEvent(new Event("steered"));
  };
}
