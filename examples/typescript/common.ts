export const ORIGIN = process.env.TRIPTYCH_URL ?? "http://127.0.0.1:8000";

/** The body of a call that must succeed. */
export async function ok<T>(call: Promise<{ data?: T; error?: unknown; response: Response }>) {
  const { data, error, response } = await call;
  if (data === undefined) throw new Error(`${response.status} ${JSON.stringify(error)}`);
  return data;
}
