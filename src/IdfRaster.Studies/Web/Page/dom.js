// Small tools that all the page's scripts use. The scripts are classic ones that share one scope, because a page that
// is opened from a folder may not load modules.
"use strict";
/* exported WORDS, byId, make, clamp, distinct, filled, decimalsFor, figure */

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
 * One of the page's texts, with its gaps filled.
 * @param {string} text
 * @param {(string | number)[]} parts
 */
function filled(text, ...parts) {
  return text.replace(/\{(\d)\}/g, (_, index) => String(parts[index]));
}

/**
 * The one number of decimals for values that are shown together: enough to give the smallest two figures.
 * @param {Reading[]} readings Those of one quantity.
 */
function decimalsFor(readings) {
  const { quantity } = readings[0].layer;
  if (quantity === "change") {
    return 1;
  }
  const least = Math.min(...readings.map(({ value }) => value).filter((value) => value > 0));
  return quantity === "convectivity" || least < 0.1 ? 3 : least < 1 ? 2 : 1;
}

/**
 * A layer's value as it is shown.
 * @param {number} value @param {Layer} layer @param {number} decimals
 */
function figure(value, layer, decimals) {
  if (Number.isNaN(value)) {
    return "–";
  }
  const size = Math.abs(value).toFixed(decimals);
  const sign = value < 0 ? "−" : layer.quantity === "change" ? "+" : "";
  return Number(size) === 0 ? size : sign + size;
}
