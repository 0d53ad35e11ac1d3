// Small tools that all the page's scripts use. The scripts are classic ones that share one scope, because a page that
// is opened from a folder may not load modules.
"use strict";
/* exported WORDS, byId, make, clamp, distinct, figure */

const WORDS = CATALOGUE.words;

/** @param {string} id */
function byId(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/**
 * Makes an element. Strings among its children become text, never markup.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<HTMLElementTagNameMap[Tag]>} properties
 * @param {(Node | string)[]} children
 */
function make(tag, properties = {}, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

/** @param {number} value @param {number} least @param {number} most */
function clamp(value, least, most) {
  return Math.min(most, Math.max(least, value));
}

/**
 * The first item for each key, in their order.
 * @template Item
 * @param {Item[]} items
 * @param {(item: Item) => unknown} keyOf
 */
function distinct(items, keyOf) {
  return items.filter((item, index) => items.findIndex((other) => keyOf(other) === keyOf(item)) === index);
}

/**
 * A layer's value as it is shown. Rounding moves rain by 0.25 % at most.
 * @param {number} value
 * @param {Layer} layer
 */
function figure(value, layer) {
  if (Number.isNaN(value)) {
    return "–";
  }
  const isChange = layer.quantity === "change";
  const size = Math.abs(value);
  const decimals = isChange || size >= 20 ? 1 : size >= 2 ? 2 : 3;
  return (value < 0 ? "−" : isChange && value > 0 ? "+" : "") + size.toFixed(decimals);
}
