/** Which period and quantity a page shows. */
/** @import {Edition, Estimate} from "../core/types.js" */
/** @import {Range} from "../charts/ranges.js" */
import { chosen } from "../core/address.js";
import { counted, figure, interval, label, percent } from "../core/format.js";
import { distinct } from "../core/lists.js";
import { selector } from "../parts/controls.js";
import { breakdownAddress, limitOf, mainQuantity, shares } from "../parts/stocks.js";

/** @param {string | undefined} period */
export const isYear = (period) => /^\d{4}$/.test(period ?? "");

/**
 * The years of a period, and what their total is divided by.
 * @param {Edition} result
 * @param {string | undefined} period
 */
export function spanOf(result, period) {
  const named = result.periods.find(({ name }) => name === period);
  if (!named) return { years: [Number(period)], divisor: 1, text: "" };
  const years = Array.from(
    { length: named.last - named.first + 1 },
    (_, index) => named.first + index,
  );
  return named.summed
    ? { years, divisor: 1, text: `total over ${counted(years.length, "year")}` }
    : { years, divisor: years.length, text: `mean of ${counted(years.length, "year")}` };
}

/** @param {Edition} result */
export function selection(result) {
  const periods = distinct(result.estimates.map((row) => row.period)).reverse();
  const quantities = distinct(result.estimates.map((row) => row.quantity));
  const period = chosen("period", periods, result.headline_period);
  const quantity = chosen("quantity", quantities, mainQuantity(result.estimates));
  const controls = [
    selector("Quantity", "quantity", quantities, quantity, label),
    selector("Period", "period", periods, period),
  ];
  return { period, quantity, controls };
}

/**
 * An estimate as a mark on a chart; none if it has no figure on that scale.
 * @param {Edition} result
 * @param {string} page
 * @param {Estimate} row
 * @param {boolean} ofLimit
 * @returns {Range[]}
 */
export function rangeOf(result, page, row, ofLimit) {
  const drawn = ofLimit ? shares(row, limitOf(result.limits, row)) : row;
  if (drawn?.estimate === undefined) return [];
  const tip = [
    row.group,
    ...(result.scenarios.length > 1 ? [row.scenario] : []),
    `${figure(row.estimate)} (${interval(row)})`,
    ...(ofLimit ? [`${percent(row.share_of_limit)} of the limit`] : []),
  ];
  return [
    {
      row: row.group,
      value: drawn.estimate,
      lower: drawn.lower,
      upper: drawn.upper,
      tip,
      href: breakdownAddress(page, row),
    },
  ];
}
