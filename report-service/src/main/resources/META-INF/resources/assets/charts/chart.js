/** An ECharts chart as an element, and the look that all charts share. */
/** @import {EChartsOption, EChartsType} from "echarts" */
import { go } from "../core/address.js";
import { h, patch } from "../core/dom.js";

/** Okabe and Ito's palette, which readers with any common colour blindness can tell apart. */
export const PALETTE = [
  "#0072b2",
  "#e69f00",
  "#009e73",
  "#cc79a7",
  "#56b4e9",
  "#d55e00",
  "#44525c",
  "#a89b12",
];
export const SYMBOLS = [
  "circle",
  "diamond",
  "rect",
  "triangle",
  "emptyCircle",
  "emptyDiamond",
  "emptyRect",
  "emptyTriangle",
];
export const INK = "#14232e";
const MUTED = "#566773";
const RULE = "#e3e8eb";

export const AXIS = {
  axisLine: { show: false, onZero: false },
  axisTick: { show: false },
  axisLabel: { color: MUTED, margin: 11, hideOverlap: true },
  splitLine: { lineStyle: { color: RULE } },
  nameTextStyle: { color: MUTED },
};

/** @typedef {(width: number, height: number) => EChartsOption} Design */

class ChartElement extends HTMLElement {
  /** @type {EChartsType | undefined} */
  #chart;
  /** @type {Design | undefined} */
  #design;
  #drawn = "";
  #observer = new ResizeObserver(() => this.#draw());

  /** @param {Design} design */
  set design(design) {
    this.#design = design;
    if (this.#chart) this.#draw();
  }

  connectedCallback() {
    this.#observer.observe(this);
  }

  disconnectedCallback() {
    this.#observer.disconnect();
    this.#chart?.dispose();
    this.#chart = undefined;
    this.#drawn = "";
  }

  #draw() {
    const { clientWidth: width, clientHeight: height } = this;
    if (!this.#design || width === 0) return;
    const option = this.#design(width, height);
    const drawing = JSON.stringify([width, height, option]);
    if (drawing === this.#drawn) return;
    this.#drawn = drawing;
    this.#chart ??= this.#create();
    this.#chart.resize();
    this.#chart.setOption(
      { animation: false, textStyle: { fontFamily: "Roboto, sans-serif" }, ...option },
      { replaceMerge: ["series", "xAxis", "yAxis"] },
    );
  }

  #create() {
    const chart = echarts.init(this);
    chart.on("click", (event) => {
      const href = /** @type {{href?: string} | undefined} */ (event.data)?.href;
      if (href) go(href);
    });
    return chart;
  }
}

customElements.define("codend-chart", ChartElement);

/**
 * @param {string} description for those who cannot see it; a table should give the same figures
 * @param {number} height in pixels
 * @param {Design} design
 */
export function chart(description, height, design) {
  return h("codend-chart", {
    key: description,
    role: "img",
    "aria-label": description,
    style: `height:${height}px`,
    ".design": design,
  });
}

/**
 * Shows the `tip` of the data item under the pointer: a heading, then lines. ECharts would read a
 * string as HTML, so it is given an element.
 * @param {"item" | "axis"} trigger
 * @returns {import("echarts").TooltipComponentOption}
 */
export function tooltip(trigger) {
  return {
    trigger,
    confine: true,
    borderColor: RULE,
    textStyle: { color: INK, fontSize: 13 },
    formatter: (hovered) => {
      const tips = [hovered]
        .flat()
        .map((item) => /** @type {{tip?: string[]} | undefined} */ (item.data)?.tip)
        .filter((tip) => tip !== undefined);
      const element = document.createElement("div");
      patch(element, [
        h("strong", tips[0]?.[0]),
        tips.flatMap((tip) => tip.slice(1)).map((line) => h("div", line)),
      ]);
      return element;
    },
  };
}

/**
 * @param {(string | {name: string, icon: string})[]} names
 * @returns {import("echarts").LegendComponentOption}
 */
export function legend(names) {
  return {
    show: names.length > 1,
    type: "scroll",
    data: names,
    bottom: 0,
    itemWidth: 18,
    itemHeight: 10,
    itemGap: 16,
    textStyle: { color: MUTED },
  };
}
