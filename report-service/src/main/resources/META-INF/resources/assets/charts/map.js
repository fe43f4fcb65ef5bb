/** Observed effort by square and takes by circle, over a coastline. */
/** @import {MapSquare} from "../core/types.js" */
import { counted, figure } from "../core/format.js";
import { chart, tooltip } from "./chart.js";

const SQUARE_DEGREES = 0.5;
const MARGIN_DEGREES = 1;
export const EFFORT_SHADES = ["#cfe3ef", "#9cc4de", "#5f9fc8", "#2a76a8", "#0c4a73"];

/** @type {WeakMap<number[][], number[][][]>} */
const decoded = new WeakMap();

/**
 * @param {number[][]} coastline rings of steps east and north, in hundredths of a degree
 * @returns {number[][][]} rings of [lon, lat]
 */
function rings(coastline) {
  const known =
    decoded.get(coastline) ??
    coastline.map((steps) => {
      let [lon, lat] = [0, 0];
      return Array.from({ length: steps.length / 2 }, (_, at) => [
        (lon += steps[2 * at]) / 100,
        (lat += steps[2 * at + 1]) / 100,
      ]);
    });
  decoded.set(coastline, known);
  return known;
}

/**
 * The upper bound of each shade, so that the shades hold about as many squares each.
 * @param {MapSquare[]} squares
 */
export function effortBreaks(squares) {
  const efforts = squares.map(({ effort }) => effort).sort((a, b) => a - b);
  return EFFORT_SHADES.map(
    (_, index) => efforts[Math.ceil(((index + 1) * efforts.length) / EFFORT_SHADES.length) - 1],
  );
}

/**
 * A view that holds every square, with a degree of longitude at its true width for the latitude.
 * @param {number[][]} corners
 * @param {number} aspect width over height
 */
function view(corners, aspect) {
  const [lons, lats] = [0, 1].map((axis) => corners.map((corner) => corner[axis]));
  const middle = (/** @type {number[]} */ values) =>
    (Math.min(...values) + Math.max(...values) + SQUARE_DEGREES) / 2;
  const reach = (/** @type {number[]} */ values) =>
    middle(values) - Math.min(...values) + MARGIN_DEGREES;
  const stretch = aspect / Math.max(0.2, Math.cos((middle(lats) * Math.PI) / 180));
  const tall = Math.max(reach(lats), reach(lons) / stretch);
  return {
    west: middle(lons) - tall * stretch,
    east: middle(lons) + tall * stretch,
    south: middle(lats) - tall,
    north: middle(lats) + tall,
  };
}

/**
 * @param {MapSquare[]} squares
 * @param {(square: MapSquare) => number} takesIn
 * @param {string} unit
 * @param {number[][]} coastline
 */
export function mapChart(squares, takesIn, unit, coastline) {
  const lons = squares.map(({ square }) => square.lon);
  const span = (/** @type {number[]} */ values) => Math.max(...values) - Math.min(...values);
  const straddles = span(lons.map((lon) => (lon + 360) % 360)) < span(lons);
  const corners = squares.map(({ square }) => [
    straddles ? (square.lon + 360) % 360 : square.lon,
    square.lat,
  ]);
  const breaks = effortBreaks(squares);
  const mostTakes = Math.max(...squares.map(takesIn));
  const tips = squares.map((one) => [
    `${degrees(one.square.lat, "NS")}, ${degrees(one.square.lon, "EW")}`,
    `Effort: ${figure(one.effort)} (${unit})`,
    `${counted(one.tows, "tow")} by ${counted(one.vessels, "vessel")}`,
    `Takes: ${figure(takesIn(one))}`,
  ]);
  return chart("Map of observed effort and takes", Math.min(560, innerWidth), (width, height) => {
    const { west, east, south, north } = view(corners, (width - 44) / (height - 24));
    return {
      grid: {
        left: 44,
        right: 0,
        top: 0,
        bottom: 24,
        show: true,
        backgroundColor: "#f7fafc",
        borderColor: "#d5dde2",
      },
      tooltip: tooltip("item"),
      xAxis: axis(west, east, "EW"),
      yAxis: axis(south, north, "NS"),
      series: [
        {
          type: "custom",
          silent: true,
          clip: true,
          data: [[west, south, coastline.length]],
          renderItem: (_, api) => ({
            type: "group",
            children: [-360, 0, 360].flatMap((turn) =>
              rings(coastline)
                .filter((ring) =>
                  ring.some(
                    ([lon, lat]) =>
                      lon + turn > west - 5 &&
                      lon + turn < east + 5 &&
                      lat > south - 5 &&
                      lat < north + 5,
                  ),
                )
                .map((ring) => ({
                  type: /** @type {const} */ ("polygon"),
                  shape: { points: ring.map(([lon, lat]) => api.coord([lon + turn, lat])) },
                  style: { fill: "#ebe7dd", stroke: "#b5ae9c", lineWidth: 0.75 },
                })),
            ),
          }),
        },
        {
          type: "custom",
          data: corners.map((value, index) => ({ value, tip: tips[index] })),
          renderItem: ({ dataIndex }, api) => {
            const [lon, lat] = corners[dataIndex];
            const [[x, y], [right, bottom]] = [
              api.coord([lon, lat + SQUARE_DEGREES]),
              api.coord([lon + SQUARE_DEGREES, lat]),
            ];
            const fill =
              EFFORT_SHADES[breaks.findIndex((bound) => squares[dataIndex].effort <= bound)];
            return {
              type: "rect",
              shape: { x, y, width: right - x, height: bottom - y },
              style: { fill, opacity: 0.85, stroke: "#fff", lineWidth: 0.5 },
            };
          },
        },
        {
          type: "scatter",
          z: 5,
          itemStyle: { color: "#e69f00", borderColor: "#4a3200", opacity: 0.95 },
          data: squares.flatMap((one, index) =>
            takesIn(one) > 0
              ? [
                  {
                    value: corners[index].map((corner) => corner + SQUARE_DEGREES / 2),
                    tip: tips[index],
                    symbolSize: Math.max(
                      4,
                      Math.min(18, width / 36) * Math.sqrt(takesIn(one) / mostTakes),
                    ),
                  },
                ]
              : [],
          ),
        },
      ],
    };
  });
}

/**
 * @param {number} value
 * @param {string} signs the letters for positive and negative
 */
function degrees(value, signs) {
  const wrapped = ((value + 540) % 360) - 180;
  return `${Number(Math.abs(wrapped).toFixed(1))}°${signs[wrapped < 0 ? 1 : 0]}`;
}

/**
 * @param {number} min
 * @param {number} max
 * @param {string} signs
 */
function axis(min, max, signs) {
  const formatter = (/** @type {number} */ value) => degrees(value, signs);
  return /** @type {const} */ ({
    type: "value",
    min,
    max,
    axisLine: { show: false },
    axisTick: { show: false },
    splitLine: { lineStyle: { color: "#e8eef2" } },
    axisLabel: {
      color: "#566773",
      showMinLabel: false,
      showMaxLabel: false,
      hideOverlap: true,
      formatter,
    },
  });
}
