/** The tables and charts that a study's methods add, drawn without knowing the method. */
/** @import {Shown} from "./study.js" */
/** @import {Chart, Table} from "../core/types.js" */
import { plotChart } from "../charts/plot.js";
import { chosen, route, under, withQuery } from "../core/address.js";
import { h } from "../core/dom.js";
import { figure, interval } from "../core/format.js";
import { distinct, grouped } from "../core/lists.js";
import { selector } from "../parts/controls.js";
import { card } from "../parts/layout.js";
import { empty } from "../parts/states.js";
import { table } from "../parts/table.js";

/** @type {Record<string, string>} */
const HEADINGS = {
  rates: "Rates",
  model: "Model",
  survey: "Survey and detection",
  mortality: "Mortality",
  "rare-events": "Rare takes",
};

/**
 * @param {Shown} shown
 * @param {string[]} subjects
 */
export function exhibitsOn({ result, scenario, page }, subjects) {
  const all = result.exhibits.filter(
    ({ caption }) =>
      subjects.includes(caption.subject) && (caption.scenario ?? scenario) === scenario,
  );
  if (all.length === 0)
    return empty("Nothing for this scenario", h("p", "Choose another scenario above."));
  const groups = distinct(all.flatMap(({ caption }) => caption.group ?? []));
  const group = chosen("group", groups);
  const sections = grouped(
    all.filter(({ caption }) => (caption.group ?? group) === group),
    ({ caption }) => caption.subject,
  );
  return [
    groups.length > 1 && h("div.tools", selector("Group", "group", groups, group)),
    sections.map(([subject, exhibits]) => [
      sections.length > 1 && h("h2.section", { key: subject }, HEADINGS[subject] ?? subject),
      h(
        "div.exhibits",
        { key: `${subject} exhibits` },
        exhibits.map((one) => exhibit(page, one, false)),
      ),
    ]),
  ];
}

/**
 * @param {string} page
 * @param {Table | Chart} shown
 * @param {boolean} namesScenario
 */
export function exhibit(page, shown, namesScenario) {
  const { id, scenario, group, title, note } = shown.caption;
  const about = [group, namesScenario && scenario].filter((name) => name && !title.includes(name));
  const heading = {
    key: `${id} ${scenario} ${group}`,
    title: [title, about.length > 0 && h("span.muted", ` · ${about.join(" · ")}`)],
    note,
  };
  if (shown.type === "chart")
    return card(
      { ...heading, kind: "half" },
      plotChart(title, shown),
      h("details", h("summary", "Show as a table"), chartTable(shown)),
    );
  const href = withQuery(under(route("report", page), "tables", id), { scenario, group });
  return card(
    {
      ...heading,
      tools: h("a.button.small", { href, download: true, "aria-label": `${title} as CSV` }, "CSV"),
    },
    exhibitTable(shown),
  );
}

/** @param {Table} shown */
function exhibitTable({ caption, columns, rows }) {
  if (rows.length === 0) return h("p.muted", "No rows.");
  const drawn = columns.map((title, index) => {
    const numeric = rows.some(({ cells }) => cells[index]?.number !== undefined);
    const write = /^year$/i.test(title) ? String : figure;
    return {
      title,
      numeric,
      cell: (/** @type {Table["rows"][number]} */ { cells }) => {
        const { text, number } = cells[index] ?? {};
        return number === undefined
          ? (text ?? (numeric ? figure(undefined) : ""))
          : h("span", { title: String(number) }, write(number));
      },
    };
  });
  return table(caption.title, drawn, rows, { first: 15 });
}

/** @param {Chart} shown */
function chartTable({ caption, x_label, y_label, series }) {
  const rows = series.flatMap(({ name, points }) => points.map((point) => ({ name, ...point })));
  return table(
    caption.title,
    [
      { title: "Series", cell: (row) => row.name },
      {
        title: x_label,
        numeric: true,
        cell: (row) => row.label ?? String(Number(row.x.toPrecision(5))),
      },
      { title: y_label, numeric: true, cell: (row) => figure(row.y) },
      rows.some((row) => row.upper !== undefined) && {
        title: "Interval",
        numeric: true,
        cell: interval,
      },
    ],
    rows,
    { first: 15 },
  );
}
