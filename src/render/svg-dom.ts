import type { SvgNode } from "../figure/svg";

const SVG = "http://www.w3.org/2000/svg";

/** What each element was last made to show. */
const shown = new WeakMap<Element, SvgNode>();

export function createSvg(node: SvgNode): SVGElement {
  const element = document.createElementNS(SVG, node.tag);
  update(element, node);
  return element;
}

/** Brings an element's children into step with the nodes, changing only what differs. */
export function patchSvg(parent: Element, nodes: readonly SvgNode[]): void {
  nodes.forEach((node, index) => {
    const child = parent.children.item(index);
    if (!child) parent.append(createSvg(node));
    else if (child.localName === node.tag) update(child, node);
    else child.replaceWith(createSvg(node));
  });
  while (parent.children.length > nodes.length) parent.lastElementChild!.remove();
}

function update(element: Element, node: SvgNode): void {
  const before = shown.get(element);
  for (const name in { ...before?.attributes, ...node.attributes }) {
    const value = node.attributes[name];
    if (value === before?.attributes[name]) continue;
    if (value === undefined) element.removeAttribute(name);
    else element.setAttribute(name, String(value));
  }
  if (typeof node.content !== "string") patchSvg(element, node.content ?? []);
  else if (node.content !== before?.content) element.textContent = node.content;
  shown.set(element, node);
}
