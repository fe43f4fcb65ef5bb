/**
 * Pages are functions from state to a tree of plain nodes, and `patch` brings the document into line
 * with the tree. Elements that stay are kept, and with them focus, scroll and open sections. Text is
 * only ever set as text, so nothing that a user wrote can become markup.
 *
 * @typedef {Record<string, unknown>} Props attributes; `onclick` and the like are handlers, and a
 *   name that starts with a dot sets a property
 * @typedef {{tag: string, props: Props, children: (Tag | string)[]}} Tag
 * @typedef {Tag | string | number | boolean | null | undefined | Children} Child
 * @typedef {Child[]} Children
 */

/** @type {WeakMap<Node, Tag>} */
const drawn = new WeakMap();

/**
 * @param {string} selector a tag with classes, such as `p.muted`
 * @param {Props | Child} [first] the attributes, or the first child
 * @param {Children} rest
 * @returns {Tag}
 */
export function h(selector, first, ...rest) {
  const [tag, ...classes] = selector.split(".");
  const hasProps =
    !!first && typeof first === "object" && !Array.isArray(first) && !("tag" in first);
  const props = hasProps ? { .../** @type {Props} */ (first) } : {};
  props.class = [...classes, props.class].filter(Boolean).join(" ") || undefined;
  return { tag, props, children: flatten(hasProps ? rest : [/** @type {Child} */ (first), rest]) };
}

/**
 * A child that is absent holds its place as empty text, so that its siblings keep their elements.
 * @param {Child} child
 * @returns {(Tag | string)[]}
 */
function flatten(child) {
  if (Array.isArray(child)) return child.flatMap(flatten);
  if (typeof child === "number") return [String(child)];
  return [child === true ? "" : child || ""];
}

/**
 * @param {Element} parent
 * @param {Child} content
 */
export function patch(parent, content) {
  const old = [...parent.childNodes];
  const keyed = new Map(old.map((node) => [drawn.get(node)?.props.key, node]));
  const unkeyed = old.filter((node) => drawn.get(node)?.props.key === undefined);
  const nodes = flatten(content).map((child) => {
    const key = typeof child === "string" ? undefined : child.props.key;
    const candidate = key === undefined ? unkeyed.shift() : keyed.get(key);
    keyed.delete(key);
    return update(candidate, child);
  });
  const kept = new Set(nodes);
  old.filter((node) => !kept.has(node)).forEach((node) => node.remove());
  let next = parent.firstChild;
  for (const node of nodes) {
    if (node === next) next = node.nextSibling;
    else parent.insertBefore(node, next);
  }
}

/**
 * @param {ChildNode | undefined} node
 * @param {Tag | string} child
 * @returns {ChildNode}
 */
function update(node, child) {
  if (typeof child === "string") {
    const text = node instanceof Text ? node : new Text();
    if (text.textContent !== child) text.textContent = child;
    return text;
  }
  const fits = node instanceof HTMLElement && drawn.get(node)?.tag === child.tag;
  const element = fits ? node : document.createElement(child.tag);
  const before = drawn.get(element)?.props ?? {};
  if (!child.tag.includes("-")) patch(element, child.children);
  for (const name of Object.keys({ ...before, ...child.props })) {
    if (name !== "key" && before[name] !== child.props[name]) set(element, name, child.props[name]);
  }
  if (child.props.autofocus && !before.autofocus) queueMicrotask(() => element.focus());
  if (child.props["data-reveal"] && child.props["data-reveal"] !== before["data-reveal"])
    queueMicrotask(() => reveal(element));
  drawn.set(element, child);
  return element;
}

/** Scrolls a row of tabs sideways, on a narrow screen, until this one shows. */
function reveal(/** @type {HTMLElement} */ element) {
  const row = element.parentElement;
  row?.scrollTo({ left: element.offsetLeft - (row.clientWidth - element.clientWidth) / 2 });
}

/**
 * @param {HTMLElement} element
 * @param {string} name
 * @param {unknown} value
 */
function set(element, name, value) {
  if (name.startsWith("on")) Reflect.set(element, name, value ?? null);
  else if (name.startsWith(".")) Reflect.set(element, name.slice(1), value);
  else if (name === "style") element.style.cssText = String(value ?? "");
  else if (value === undefined || value === false) element.removeAttribute(name);
  else element.setAttribute(name, value === true ? "" : String(value));
}
