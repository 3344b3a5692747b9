/** @typedef {{ error: string, fields?: Record<string, string> }} Failure */
/**
 * @template T
 * @typedef {{ ok: true, data: T } | ({ ok: false } & Failure)} Answer
 */

const UNEXPECTED = 'Something went wrong. Please try again.';

/**
 * Never throws: a broken connection is one more failure to show.
 * @template T
 * @param {string} method
 * @param {string} path
 * @param {unknown} [body]
 * @returns {Promise<Answer<T>>}
 */
export async function callApi(method, path, body) {
  try {
    const response = await fetch(path, {
      method,
      ...(body instanceof FormData
        ? { body }
        : {
            headers: { 'content-type': 'application/json' },
            body: JSON.stringify(body),
          }),
    });
    /** @type {unknown} */
    const json = await response.json();
    if (response.ok) return { ok: true, data: /** @type {T} */ (json) };
    const { error = UNEXPECTED, fields } = /** @type {Partial<Failure>} */ (
      json
    );
    return { ok: false, error, fields };
  } catch {
    return { ok: false, error: UNEXPECTED };
  }
}
