// Nothing announces a new shadow root, so each look has to ask every element for one. Listing the elements costs more
// than asking them, so the document's list is kept for as long as no node is added or removed.

/** @type {Element[] | null} */
let kept = null;
// A page's stand-in for the observer, such as a mock, could miss a change.
const watcher = /\[native code]/.test(String(MutationObserver)) ? new MutationObserver(forget) : null;

function forget() {
  kept = null;
  watcher?.disconnect();
}

/**
 * Every element below the root in its own tree, in document order.
 * @param {Scope | ShadowRoot} root
 */
export function everyElement(root) {
  if (root !== document || watcher === null) return list(root);
  // Records that are still queued tell of changes that the callback has not heard of yet.
  if (watcher.takeRecords().length > 0 || kept === null) {
    kept = list(root);
    watcher.observe(document, { childList: true, subtree: true });
  }
  return kept;
}

/** @param {Scope | ShadowRoot} root */
function list(root) {
  const walker = Document.prototype.createTreeWalker.call(document, root, NodeFilter.SHOW_ELEMENT);
  const elements = [];
  for (let node = walker.nextNode(); node !== null; node = walker.nextNode()) elements.push(node);
  return /** @type {Element[]} */ (elements);
}
