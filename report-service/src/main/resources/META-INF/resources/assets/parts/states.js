/** @import {Child} from "../core/dom.js" */
/** @import {ApiError, Loaded} from "../core/api.js" */
import { h } from "../core/dom.js";

/**
 * @param {string} title
 * @param {Child[]} advice
 */
export const empty = (title, ...advice) => h("div.empty", h("h2", title), advice);

export const notFound = () =>
  empty("There is no such page", h("a.button", { href: "/" }, "Go to the overview"));

export const loading = (text = "Loading") => h("p.loading", { role: "status" }, text);

/**
 * @param {"info" | "success" | "warning" | "danger"} tone
 * @param {string} lead
 * @param {Child[]} text
 */
export function notice(tone, lead, ...text) {
  const role = tone === "danger" ? "alert" : undefined;
  return h(`div.notice.${tone}`, { role }, h("div", lead && h("strong", lead, " "), text));
}

/** @param {ApiError} error */
export function failure(error) {
  if (error.status === 202) return loading("Computing the first results");
  const title = { 401: "Signed out", 403: "This is not open to you", 404: "Not found" }[
    error.status
  ];
  return empty(
    title ?? "This could not be loaded",
    h("p", error.message),
    error.status === 401 && h("button.primary", { onclick: () => location.reload() }, "Sign in"),
  );
}

/**
 * @template T
 * @param {Loaded<T>} loaded
 * @param {(data: T) => Child} view
 * @returns {Child}
 */
export function whenLoaded(loaded, view) {
  if (loaded.data !== undefined) return view(loaded.data);
  return loaded.error ? failure(loaded.error) : loading();
}
