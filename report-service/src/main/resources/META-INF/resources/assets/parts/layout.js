/** @import {Child} from "../core/dom.js" */
import { h } from "../core/dom.js";

/**
 * @param {{title: Child, note?: Child, tools?: Child, key?: string, kind?: string}} heading
 * @param {Child[]} content
 */
export function card({ title, note, tools, key, kind }, ...content) {
  return h(
    "section.card",
    { key, class: kind },
    h(
      "header",
      h("div", h("h2", title), note && h("p.muted", note)),
      tools && h("div.tools", tools),
    ),
    content,
  );
}

/**
 * @param {{trail?: [string, string][], title: string, facts?: Child, tools?: Child}} heading
 *   the trail holds the text and address of each page above this one
 */
export function pageHeading({ trail = [], title, facts, tools }) {
  return h(
    "header.page-heading",
    h(
      "div",
      trail.length > 0 &&
        h(
          "nav.trail",
          { "aria-label": "Breadcrumb" },
          trail.map(([text, href]) => h("a", { href }, text)),
        ),
      h("h1", title),
      facts && h("div.facts", facts),
    ),
    tools && h("div.tools", tools),
  );
}

/** @param {{text: string, href: string, current: boolean}[]} items */
export function tabs(items) {
  return h(
    "nav.tabs",
    { "aria-label": "Sections" },
    items.map(({ text, href, current }) =>
      h(
        "a",
        {
          key: text,
          href,
          "aria-current": current && "page",
          "data-reveal": current && items.length,
        },
        text,
      ),
    ),
  );
}

/** @param {{value: Child, text: Child, tone?: string | false}[]} figures */
export function tiles(figures) {
  return h(
    "div.tiles",
    figures.map(({ value, text, tone }) =>
      h("div.tile", { class: tone }, h("strong", value), h("span", text)),
    ),
  );
}

/**
 * @param {Child} main
 * @param {Child} aside
 */
export const withAside = (main, aside) =>
  h("div.with-aside", h("div.stack", main), h("aside.stack", aside));
