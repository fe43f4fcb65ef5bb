/** @import {Shown} from "./study.js" */
/** @import {MapSquare} from "../core/types.js" */
import { EFFORT_SHADES, effortBreaks, mapChart } from "../charts/map.js";
import { chosen } from "../core/address.js";
import { read } from "../core/api.js";
import { h } from "../core/dom.js";
import { figure } from "../core/format.js";
import { distinct, sum } from "../core/lists.js";
import { selector } from "../parts/controls.js";
import { card } from "../parts/layout.js";
import { empty, whenLoaded } from "../parts/states.js";
import { table } from "../parts/table.js";

const EVERY_SPECIES = "All species";

/** @param {Shown} shown */
export function map({ result, frame }) {
  if (result.withheld)
    return empty(
      "Positions are confidential",
      h(
        "p",
        "The map shows where observed vessels fished, so it is open only to observers and analysts. Coverage shows effort by stratum.",
      ),
    );
  const squares = frame?.map ?? [];
  if (squares.length === 0)
    return empty(
      "No positions to map",
      h("p", "Tows appear here when their table has lat and lon columns."),
    );
  const options = [
    EVERY_SPECIES,
    ...distinct(squares.flatMap(({ takes }) => Object.keys(takes))).sort(),
  ];
  const species = chosen("species", options);
  const takesIn = (/** @type {MapSquare} */ { takes }) =>
    species === EVERY_SPECIES ? sum(Object.values(takes), Number) : (takes[species] ?? 0);
  const unit = frame?.strata[0]?.unit ?? "";
  /** @type {import("../core/api.js").Loaded<number[][]>} */
  const coastline = read("/assets/coastline.json");
  return card(
    {
      title: "Observed effort and takes",
      note: "Half-degree squares, over all the study's years. Confidential: viewers do not see this map.",
      tools: selector("Takes of", "species", options, species),
    },
    h(
      "ul.key",
      h("li", `Effort (${unit}) up to`),
      effortBreaks(squares).map((bound, index) =>
        h("li", h("span.heat", { style: `background:${EFFORT_SHADES[index]}` }), figure(bound)),
      ),
      h(
        "li",
        h("span.take"),
        `Takes, by area; the most is ${figure(Math.max(...squares.map(takesIn)))}`,
      ),
    ),
    whenLoaded(coastline, (rings) => mapChart(squares, takesIn, unit, rings)),
    h("small", "Coastline: Natural Earth, by way of world-atlas."),
    h(
      "details",
      h("summary", "Show as a table"),
      table(
        "Squares",
        [
          { title: "South-west corner", cell: ({ square }) => `${square.lat}, ${square.lon}` },
          { title: "Effort", numeric: true, cell: (one) => figure(one.effort) },
          { title: "Tows", numeric: true, cell: (one) => figure(one.tows) },
          { title: "Vessels", numeric: true, cell: (one) => figure(one.vessels) },
          { title: "Takes", numeric: true, cell: (one) => figure(takesIn(one)) },
        ],
        squares.toSorted((a, b) => takesIn(b) - takesIn(a) || b.effort - a.effort),
      ),
    ),
  );
}
