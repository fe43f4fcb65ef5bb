/** @import {Problem} from "./types.js" */
import { redraw } from "./redraw.js";

const LEAST_MILLIS_BETWEEN_READS = 600;
const MILLIS_BEFORE_RETRY = 4000;

export class ApiError extends Error {
  /**
   * @param {number} status zero where the service could not be reached
   * @param {string} detail
   * @param {Problem[]} problems
   */
  constructor(status, detail, problems = []) {
    super(detail);
    this.status = status;
    this.problems = problems;
  }
}

/**
 * @param {string} url
 * @param {RequestInit} [init]
 * @returns {Promise<Response>} a successful reply; any other is thrown as an ApiError
 */
export async function request(url, init = {}) {
  const headers = { "X-Requested-With": "codend", ...init.headers };
  const reply = await fetch(url, { ...init, headers }).catch(() => {
    throw new ApiError(0, "Codend cannot be reached. Check your connection and try again.");
  });
  if (reply.ok && reply.status !== 202) return reply;
  if (reply.status === 401) throw new ApiError(401, "Your session has ended. Sign in again.");
  const body = await reply.json().catch(() => ({}));
  throw new ApiError(
    reply.status,
    body.detail ?? `The server answered ${reply.status}.`,
    body.problems,
  );
}

/**
 * @template T
 * @param {string} url
 * @param {FormData | object} body a form, or anything else as JSON
 * @returns {Promise<T>}
 */
export async function post(url, body) {
  const form = body instanceof FormData;
  const reply = await request(url, {
    method: "POST",
    headers: {
      Accept: "application/json",
      ...(form ? {} : { "Content-Type": "application/json" }),
    },
    body: form ? body : JSON.stringify(body),
  });
  return reply.json();
}

/** @param {unknown} thrown */
export function asApiError(thrown) {
  return thrown instanceof ApiError ? thrown : new ApiError(0, "The reply broke off. Try again.");
}

/**
 * @template T
 * @typedef {{data?: T, error?: ApiError}} Loaded
 */

/** @type {Map<string, Loaded<unknown> & {stamp?: unknown, busy?: boolean, used?: boolean}>} */
const reads = new Map();

/**
 * What is known of an address now. It is read again whenever the stamp changes, and the last answer
 * stays on show until the next arrives.
 * @template T
 * @param {string} url
 * @param {string | number} [stamp]
 * @returns {Loaded<T>}
 */
export function read(url, stamp = "") {
  const entry = reads.get(url) ?? {};
  reads.set(url, entry);
  entry.used = true;
  if (entry.stamp !== stamp && !entry.busy) {
    Object.assign(entry, { stamp, busy: true });
    void load(url, entry);
  }
  return /** @type {Loaded<T>} */ (entry);
}

/**
 * @param {string} url
 * @param {Loaded<unknown> & {stamp?: unknown, busy?: boolean}} entry
 */
async function load(url, entry) {
  try {
    entry.data = await (await request(url, { headers: { Accept: "application/json" } })).json();
    entry.error = undefined;
  } catch (thrown) {
    entry.error = asApiError(thrown);
  }
  const status = entry.error?.status;
  const passing = status !== undefined && (status === 0 || status === 202 || status >= 500);
  if (entry.error && !passing) entry.data = undefined;
  redraw();
  setTimeout(
    () => {
      entry.busy = false;
      if (passing) entry.stamp = undefined;
      redraw();
    },
    passing ? MILLIS_BEFORE_RETRY : LEAST_MILLIS_BETWEEN_READS,
  );
}

/** Called after each drawing, so that only what is on show is held. */
export function forgetUnused() {
  for (const [url, entry] of reads) {
    if (!entry.used) reads.delete(url);
    entry.used = false;
  }
}

/** Something that the user set going, such as a submission. One runs at a time. */
export class Action {
  busy = false;
  /** @type {ApiError | undefined} */
  error;

  /** @param {() => Promise<void>} work */
  async run(work) {
    if (this.busy) return;
    this.busy = true;
    this.error = undefined;
    redraw();
    await work().catch((thrown) => (this.error = asApiError(thrown)));
    this.busy = false;
    redraw();
  }
}
