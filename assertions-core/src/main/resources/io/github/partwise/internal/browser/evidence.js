import { builtIn, isElement, nearest, nodeType, renderedChildren, tagOf } from './dom.js';
import { attributes } from './facts.js';
import { marked } from './markers.js';

/**
 * The component that the match belongs to, or else the match itself.
 * @type {(scope: Scope, look: Look, owners: Matches['owners']) => Element}
 */
const componentOf = (scope, { convention }, owners) => {
  if (!isElement(scope)) return builtIn(document, 'body') ?? builtIn(document, 'documentElement');
  return nearest(owners?.get(scope) ?? scope, (element) => convention.componentNames(element).length > 0) ?? scope;
};

/** @type {(scope: Scope, look: Look, most: number, owners: Matches['owners']) => unknown[]} */
export const tree = (scope, look, most, owners) => marked(componentOf(scope, look, owners), look, true, most);

/**
 * The first nodes as rendered, each as its depth and then its text, or its tag and attributes.
 * @param {Scope} scope
 * @param {Look} look
 * @param {number} most
 * @param {Matches['owners']} owners
 */
export function markup(scope, look, most, owners) {
  /** @type {unknown[][]} */
  const rows = [];
  /** @type {(node: Node, depth: number) => void} */
  const visit = (node, depth) => {
    if (rows.length === most) return;
    if (nodeType(node) === 3) rows.push([depth, node.nodeValue]);
    if (!isElement(node)) return;
    rows.push([depth, tagOf(node), attributes(node)]);
    for (const child of renderedChildren(node)) visit(child, depth + 1);
  };
  visit(componentOf(scope, look, owners), 0);
  return rows;
}
