/** @import {Tag} from "../core/dom.js" */
import { h } from "../core/dom.js";

/**
 * The lines of two texts, marked as kept, removed or added, by their longest common subsequence.
 * @param {string} before
 * @param {string} after
 * @returns {Tag[]}
 */
export function changedLines(before, after) {
  const [old, now] = [before, after].map((text) => text.split(/\r?\n/));
  const shared = Array.from({ length: old.length + 1 }, () => new Uint16Array(now.length + 1));
  for (let i = old.length - 1; i >= 0; i--) {
    for (let j = now.length - 1; j >= 0; j--) {
      shared[i][j] =
        old[i] === now[j] ? shared[i + 1][j + 1] + 1 : Math.max(shared[i + 1][j], shared[i][j + 1]);
    }
  }
  const lines = [];
  for (let [i, j] = [0, 0]; i < old.length || j < now.length;) {
    if (old[i] === now[j]) {
      lines.push(h("span", `  ${now[j]}`));
      [i, j] = [i + 1, j + 1];
    } else if (j === now.length || (i < old.length && shared[i + 1][j] >= shared[i][j + 1])) {
      lines.push(h("del", `− ${old[i++]}`));
    } else {
      lines.push(h("ins", `+ ${now[j++]}`));
    }
  }
  return lines;
}
