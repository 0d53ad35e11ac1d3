// Says whether a study's results are those of its present choices, and how its last run ended.
import { get } from "../api.js";
import { make } from "../dom.js";
import { words } from "../words.js";
import { itemsOf } from "./parts.js";

/**
 * As Studies/ReviewEndpoints.cs sends it.
 * @typedef {object} Standing
 * @property {boolean} isMade
 * @property {string[]} changes What the results lack.
 * @property {boolean} isCutOff
 * @property {{ text: string, changes: string[] } | null} done A run that has just made them.
 * @property {string[]} leaveOut
 */

/** @param {string} study Empty for one that has no folder yet. @returns {Promise<Standing>} */
export async function standingOf(study) {
  return study ? get("studies/standing", { study }) : { isMade: false, changes: [], isCutOff: false, done: null, leaveOut: [] };
}

/** @param {string} className @param {string} text @param {string[]} items */
function notice(className, text, items = []) {
  return make("div", { className }, make("p", {}, text), make("ul", { className: "changes" }, ...itemsOf(items)));
}

/** @param {HTMLElement} element Of the role "status". @param {Standing} standing */
export function showStanding(element, { isMade, changes, isCutOff, done }) {
  const notices = [
    isCutOff && notice("caution", words.review.cutOff),
    done && notice("fine", done.text, done.changes),
    changes.length > 0 ? notice("caution", words.review.stale, changes) : isMade && notice("current", words.review.current),
  ].filter((shown) => shown instanceof HTMLElement);
  // A reader of the screen would say the same words again.
  if (notices.map((shown) => shown.textContent).join("") !== element.textContent) {
    element.replaceChildren(...notices);
  }
}
