/** Any number of changes within a frame cost one drawing. */

let draw = () => {};
let pending = false;

/** @param {() => void} drawPage */
export function drawWith(drawPage) {
  draw = drawPage;
}

export function redraw() {
  if (pending) return;
  pending = true;
  requestAnimationFrame(() => {
    pending = false;
    draw();
  });
}

/** @type {Map<string, unknown>} */
const memory = new Map();

/**
 * State that outlives drawings and visits to other pages, such as an unsaved draft.
 * @template T
 * @param {string} key
 * @param {() => T} create
 * @returns {T}
 */
export function remembered(key, create) {
  if (!memory.has(key)) memory.set(key, create());
  return /** @type {T} */ (memory.get(key));
}
