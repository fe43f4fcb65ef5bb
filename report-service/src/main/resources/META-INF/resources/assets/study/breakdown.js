/** One figure, opened down to rates times effort, their strata, and the trips behind each rate. */
/** @import {Shown} from "./study.js" */
/** @import {Cell, Estimate, Frame, Origin, Rate, Support, TripContribution} from "../core/types.js" */
import { chosen, route, tripAddress } from "../core/address.js";
import { read } from "../core/api.js";
import { h } from "../core/dom.js";
import { counted, figure, interval, label, percent } from "../core/format.js";
import { distinct, sum } from "../core/lists.js";
import { redraw, remembered } from "../core/redraw.js";
import { selector } from "../parts/controls.js";
import { card, tiles } from "../parts/layout.js";
import { empty, notice, whenLoaded } from "../parts/states.js";
import { limitOf, worstFirst } from "../parts/stocks.js";
import { table } from "../parts/table.js";
import { selection, spanOf } from "./selection.js";

/**
 * @typedef {{key: string, name: string, rate: Rate, cells: Cell[], effort?: number,
 *   perEffort?: number, amount?: number}} Term a rate and the yearly effort that it is applied to
 */

const WITHHELD = h("span.muted", "withheld");

/** @param {Origin} origin */
export const originChip = (origin) =>
  h(`span.chip.origin-${origin}`, origin === "unestimated" ? "No rate" : label(origin));

/** @param {Shown} shown */
export function breakdown(shown) {
  const { result, scenario } = shown;
  const { period, quantity, controls } = selection(result);
  const rows = worstFirst(
    result.estimates.filter(
      (row) => row.scenario === scenario && row.period === period && row.quantity === quantity,
    ),
  );
  const groups = rows.map((row) => row.group);
  const row = rows.find(({ group }) => group === chosen("group", groups));
  const tools = h("div.tools", selector("Group", "group", groups, row?.group), controls);
  if (!row) return [tools, empty("No estimate here", h("p", "Choose another period or quantity."))];
  const limit = limitOf(result.limits, row);
  return [
    tools,
    tiles([
      { value: figure(row.estimate), text: `${row.quantity} of ${row.group}, ${period}` },
      {
        value: interval(row),
        text: `${percent(result.confidence)} interval${row.cv === undefined ? "" : `, CV ${row.cv.toFixed(2)}`}`,
      },
      ...(limit && row.status
        ? [
            {
              value: percent(row.share_of_limit),
              text: `of the ${limit.pbr ? "PBR" : "limit"} of ${figure(limit.value)}`,
              tone: row.status === "over" && "danger",
            },
          ]
        : []),
      {
        value: percent(row.unestimated_share),
        text: "of fleet effort has no rate and is not counted",
        tone: row.unestimated_share > 0 && "warning",
      },
    ]),
    row.note && notice("info", "", label(row.note)),
    termsCard(shown, row),
  ];
}

/**
 * @param {Shown} shown
 * @param {Estimate} row
 */
function termsCard(shown, row) {
  const { result } = shown;
  const parts = result.breakdowns.find(
    ({ scenario, group }) => scenario === row.scenario && group === row.group,
  );
  const span = spanOf(result, row.period);
  const frame = parts && result.frames[parts.frame];
  const terms = parts && frame ? termsOf(parts.rates, frame, span, row.quantity) : [];
  if (!frame || terms.length === 0)
    return empty(
      "No strata to show",
      h(
        "p",
        result.withheld
          ? "The strata behind this figure are confidential, or had no effort."
          : "No fleet effort falls in this group and period.",
      ),
    );
  const additive = terms.some((term) => term.perEffort !== undefined);
  const whole = additive && terms.every((term) => !term.rate.withheld && term.effort !== undefined);
  const total = sum(terms, (term) => term.amount ?? 0);
  const adjusted =
    whole && row.estimate !== undefined && Math.abs(total - row.estimate) > 1e-6 * Math.abs(total);
  const unit = terms[0].cells[0].unit;
  const open = remembered(`open ${shown.page} ${row.scenario} ${row.group}`, () => new Set([""]));
  const toggle = (/** @type {Term} */ term) => () => {
    if (!open.delete(term.key)) open.add(term.key);
    redraw();
  };
  const oneUnit = terms.every((term) => term.cells.every((cell) => cell.unit === unit));
  return card(
    {
      title: "Rate times effort",
      note: `${span.text && `Effort is the ${span.text}. `}Open a row for its strata and the observations behind its rate.`,
    },
    !additive &&
      notice(
        "info",
        "",
        `${label(row.quantity)} is derived from other totals and is no sum over strata. Choose another quantity to see its terms.`,
      ),
    adjusted &&
      notice(
        "info",
        "",
        `These terms add up to ${figure(total)}. The estimate differs because the study adjusts the sum; see Methods, under Data quality.`,
      ),
    table(
      "Rate times effort",
      [
        {
          title: "Strata",
          total: whole && "Total",
          cell: (term) =>
            h(
              "button.disclose",
              { "aria-expanded": String(open.has(term.key)), onclick: toggle(term) },
              term.name,
            ),
        },
        { title: "Rate is", cell: (term) => originChip(term.rate.origin) },
        {
          title: oneUnit ? `Per ${unit}` : "Rate",
          numeric: true,
          cell: (term) => (term.rate.withheld ? WITHHELD : figure(term.perEffort)),
        },
        {
          title: "× Fleet effort",
          numeric: true,
          total: whole && oneUnit && figure(sum(terms, (term) => term.effort ?? 0)),
          cell: (term) =>
            term.effort === undefined
              ? WITHHELD
              : [figure(term.effort), !oneUnit && h("small", term.cells[0].unit)],
        },
        {
          title: `= ${label(row.quantity)}`,
          numeric: true,
          total: whole && figure(total),
          cell: (term) =>
            term.rate.withheld || term.effort === undefined
              ? WITHHELD
              : h("strong", figure(term.amount)),
        },
        { title: "Share of the total", cell: (term) => shareBar(term.amount, row.estimate) },
      ],
      terms,
      {
        key: (term) => term.key,
        detail: (term) => open.has(term.key) && termDetail(shown, row, frame, term),
      },
    ),
  );
}

/**
 * @param {Rate[]} rates
 * @param {Frame} frame
 * @param {{years: number[], divisor: number}} span
 * @param {string} quantity
 * @returns {Term[]} the largest first
 */
function termsOf(rates, frame, { years, divisor }, quantity) {
  /** @type {Map<string, number>} */
  const seen = new Map();
  return rates
    .flatMap((rate) => {
      const cells = rate.strata
        .map((index) => frame.strata[index])
        .filter((cell) => years.includes(Number(cell.stratum.year)) && cell.fleet_effort !== 0);
      if (cells.length === 0) return [];
      const known = cells.every((cell) => cell.fleet_effort !== undefined);
      const effort = known ? sum(cells, (cell) => cell.fleet_effort ?? 0) / divisor : undefined;
      const perEffort = rate.per_effort[quantity];
      const name = nameOf(frame, cells, years.length);
      seen.set(name, (seen.get(name) ?? 0) + 1);
      const amount =
        effort === undefined || perEffort === undefined ? undefined : effort * perEffort;
      return [{ key: `${name} ${seen.get(name)}`, name, rate, cells, effort, perEffort, amount }];
    })
    .sort(
      (a, b) =>
        (b.amount ?? Infinity) - (a.amount ?? Infinity) || (b.effort ?? 0) - (a.effort ?? 0),
    );
}

/**
 * @param {Frame} frame
 * @param {Cell[]} cells
 * @param {number} yearCount
 */
function nameOf(frame, cells, yearCount) {
  const parts = distinct([...frame.dimensions.map(({ name }) => name), "year"]).flatMap((name) => {
    const levels = distinct(cells.flatMap((cell) => cell.stratum[name] ?? []));
    if (levels.length === 0 || (name === "year" && levels.length === yearCount)) return [];
    return [
      `${name.replaceAll("_", " ")} ${levels.length > 3 ? `(${levels.length} levels)` : levels.join(" + ")}`,
    ];
  });
  return label(parts.join(", ") || "all strata");
}

/**
 * @param {number | undefined} amount
 * @param {number | undefined} total
 */
function shareBar(amount, total) {
  return (
    amount !== undefined &&
    !!total &&
    h(
      "span.share",
      h("span", { style: `width:${Math.min(1, amount / total) * 110}px` }),
      percent(amount / total),
    )
  );
}

/**
 * @param {Shown} shown
 * @param {Estimate} row
 * @param {Frame} frame
 * @param {Term} term
 */
function termDetail(shown, row, frame, { key, rate, cells, perEffort }) {
  const { support } = rate;
  const dimensions = distinct(["year", ...frame.dimensions.map(({ name }) => name)]);
  const observed = (/** @type {Cell} */ cell, /** @type {number | undefined} */ value) =>
    cell.withheld ? WITHHELD : figure(value);
  return [
    h(
      "p",
      h("strong", rate.rate === undefined ? "No rate on show" : `Rate ${figure(rate.rate)}`),
      rate.se !== undefined && ` (standard error ${figure(rate.se)})`,
      `: ${rate.source}. `,
      support &&
        `It rests on ${figure(support.takes)} taken in ${figure(support.effort)} of observed effort, from ${counted(support.units, "sampling unit")} (${support.positive_units} with a take) on ${counted(support.vessels, "vessel")}.`,
      rate.support_withheld && "The observations behind it are confidential.",
    ),
    table(
      `Strata of ${key}`,
      [
        ...dimensions.map((name) => ({
          title: label(name),
          cell: (/** @type {Cell} */ cell) => cell.stratum[name],
        })),
        {
          title: "Observed effort",
          numeric: true,
          cell: (cell) => observed(cell, cell.observed_effort),
        },
        {
          title: "Fleet effort",
          numeric: true,
          cell: (cell) => (cell.fleet_effort === undefined ? WITHHELD : figure(cell.fleet_effort)),
        },
        {
          title: label(row.quantity),
          numeric: true,
          cell: (cell) => figure((cell.fleet_effort ?? NaN) * (perEffort ?? NaN)),
        },
      ],
      cells,
      { first: 10 },
    ),
    support &&
      support.units > 0 &&
      shown.me.analyses &&
      (shown.current
        ? trips(shown, row, support, key)
        : h("p.muted", "The trips of a past version are in its fishery folder, under Download.")),
  ];
}

/**
 * @param {Shown} shown
 * @param {Estimate} row
 * @param {Support} support
 * @param {string} key
 */
function trips({ result, page }, { scenario, group }, support, key) {
  const query = new URLSearchParams({ scenario, group });
  for (const [dimension, levels] of Object.entries(support.pool))
    levels.forEach((level) => query.append("in", `${dimension}=${level}`));
  /** @type {import("../core/api.js").Loaded<TripContribution[]>} */
  const loaded = read(`${route("estimator", page)}/trips?${query}`, result.provenance.data_version);
  return [
    h("h3", "Trips behind the rate"),
    whenLoaded(loaded, (all) =>
      table(
        `Trips behind ${key}`,
        [
          {
            title: "Trip",
            total: counted(all.length, "trip"),
            cell: ({ trip }) => h("a", { href: tripAddress(result.fishery.id, trip) }, trip),
          },
          { title: "Vessel", cell: (trip) => trip.vessel },
          {
            title: "Tows",
            numeric: true,
            total: figure(sum(all, (trip) => trip.tows)),
            cell: (trip) => figure(trip.tows),
          },
          {
            title: "Effort",
            numeric: true,
            total: figure(sum(all, (trip) => trip.effort)),
            cell: (trip) => figure(trip.effort),
          },
          {
            title: "Takes",
            numeric: true,
            total: figure(sum(all, (trip) => trip.takes)),
            cell: (trip) => figure(trip.takes),
          },
        ],
        all.toSorted((a, b) => b.takes - a.takes || b.effort - a.effort),
        { first: 8 },
      ),
    ),
  ];
}
