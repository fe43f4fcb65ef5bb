/** @import {Shown} from "./study.js" */
import { PALETTE } from "../charts/chart.js";
import { rangeChart } from "../charts/ranges.js";
import { h } from "../core/dom.js";
import { DASH, interval, label, percent } from "../core/format.js";
import { distinct } from "../core/lists.js";
import { card } from "../parts/layout.js";
import { estimateLink, gapNote, statusChip, worstFirst } from "../parts/stocks.js";
import { table } from "../parts/table.js";
import { exhibit } from "./exhibits.js";
import { rangeOf, selection } from "./selection.js";

/** @param {Shown} shown */
export function scenarios({ result, page }) {
  const { period, quantity, controls } = selection(result);
  const rows = worstFirst(
    result.estimates.filter((row) => row.period === period && row.quantity === quantity),
  );
  const limited = rows.some((row) => row.share_of_limit !== undefined);
  const series = result.scenarios.map((name, index) => ({
    name,
    colour: PALETTE[index % PALETTE.length],
    ranges: rows
      .filter((row) => row.scenario === name)
      .flatMap((row) => rangeOf(result, page, row, limited)),
  }));
  const groups = distinct(rows.map((row) => row.group));
  const drawn = groups.filter((group) =>
    series.some(({ ranges }) => ranges.some(({ row }) => row === group)),
  );
  const column = (/** @type {string} */ scenario) => ({
    title: scenario,
    numeric: true,
    cell: (/** @type {string} */ group) => {
      const row = rows.find((one) => one.group === group && one.scenario === scenario);
      return row
        ? [
            row.status === "over" && statusChip(row.status),
            " ",
            estimateLink(page, row),
            h("small", interval(row)),
            gapNote(row),
          ]
        : DASH;
    },
  });
  return [
    card(
      {
        title: "Scenarios side by side",
        note: `${label(quantity ?? "")} in ${period}${limited ? " as a share of the limit" : ""}, with ${percent(result.confidence)} intervals.`,
        tools: controls,
      },
      drawn.length > 0 && rangeChart("Each group in each scenario", drawn, series, limited),
      table(
        "Estimates by scenario",
        [{ title: "Group", cell: (group) => h("strong", group) }, ...result.scenarios.map(column)],
        groups,
      ),
    ),
    result.exhibits
      .filter(({ caption }) => caption.subject === "scenarios")
      .map((one) => exhibit(page, one, true)),
  ];
}
