// Builds the page from nodes and text alone, so that no name can become markup.

export const byId = id => document.getElementById(id);

export function element(tag, className, ...children) {
  const node = document.createElement(tag);
  node.className = className;
  node.append(...children);
  return node;
}

/** Leaves equal text alone, so that a selection survives. */
export function setText(node, text) {
  if (node.textContent !== text) {
    node.textContent = text;
  }
}

const shown = new WeakMap();

/** Rebuilds a node's children, unless they already show this data. */
export function rebuild(node, data, build) {
  const text = JSON.stringify(data);
  if (shown.get(node) !== text) {
    shown.set(node, text);
    node.replaceChildren(...build(data));
  }
}

/** Keeps one child for each item, and the same one for as long as the item's key stays. */
export function reconcile(parent, items, keyOf, create, update) {
  const old = new Map([...parent.children].map(child => [child.dataset.key, child]));
  items.forEach((item, index) => {
    const key = keyOf(item);
    const child = old.get(key) ?? create(item);
    old.delete(key);
    child.dataset.key = key;
    if (parent.children[index] !== child) {
      parent.insertBefore(child, parent.children[index] ?? null);
    }
    update(child, item);
  });
  old.forEach(child => child.remove());
}

export const whole = value => Math.round(value).toLocaleString('en');

/** Whether a time has a place on an axis: a user's own time type may print anything. */
export const isPlaced = time => typeof time === 'number' && time < 2 ** 63;

export function timeText(time) {
  if (typeof time !== 'number') {
    return time ?? '–';
  }
  return isPlaced(time) ? time.toLocaleString('en', {maximumSignificantDigits: Math.abs(time) < 1e6 ? 9 : 16}) : 'final';
}

export async function request(path, options) {
  const response = await fetch(path, options);
  if (!response.ok) {
    throw new Error(await response.text());
  }
  return response;
}
