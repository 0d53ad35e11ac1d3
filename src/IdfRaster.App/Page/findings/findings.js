// A study's cautions, and what was found at its gauges: first what needs a check in its area, and all the rest on request.
import { make } from "../dom.js";
import { words } from "../words.js";

/**
 * What Studies/FindingsView.cs sends.
 * @typedef {{ key: string, label: string, year?: number | null, detail: string }} Gauge
 * @typedef {{ title: string, tally: string, advice: string, gauges: Gauge[] }} Kind
 * @typedef {object} Findings
 * @property {string[]} cautions
 * @property {boolean} hasFindings
 * @property {Kind[]} toCheck
 * @property {Kind[]} settled
 * @property {Kind[]} elsewhere
 * @property {string} tallyElsewhere
 */

/**
 * Which gauges have a plot, and how to reach it: by its own address, or on the screen.
 * @typedef {Pick<import("../review/gauges.js").GaugeReview, "has" | "addressOf" | "visit">} Plots
 */

/** A kind with more gauges than this starts folded, so that it hides no other. */
const MOST_UNFOLDED = 25;

/** @param {Gauge} gauge @param {Plots} plots */
function nameOf({ key, label, year }, plots) {
  if (!plots.has(key)) {
    return make("b", {}, label);
  }

  const link = make("a", { href: plots.addressOf(key) }, label);
  link.onclick = (event) => {
    const wantsAnotherTab = event.ctrlKey || event.metaKey || event.shiftKey;
    if (!wantsAnotherTab) {
      event.preventDefault();
      plots.visit(key, year);
    }
  };
  return link;
}

/** @param {string} title @param {string} tally */
function foldOf(title, tally) {
  return make("details", {}, make("summary", {}, title, " ", make("span", { className: "small" }, tally)));
}

/** A nation has thousands of rows, so they are made when they are first shown. @param {Kind} kind @param {Plots} plots */
function kindOf({ title, tally, advice, gauges }, plots, isOpen = false) {
  const fold = foldOf(title, tally);
  const rowOf = (/** @type {Gauge} */ gauge) => make("li", {}, nameOf(gauge, plots), gauge.detail && `: ${gauge.detail}`);
  const fill = () => fold.append(make("p", {}, advice), make("ul", {}, ...gauges.map(rowOf)));
  fold.open = isOpen;
  if (isOpen) {
    fill();
  } else {
    fold.addEventListener("toggle", fill, { once: true });
  }
  return fold;
}

/** @param {string} id @param {string} title @param {Node[]} parts */
function sectionOf(id, title, ...parts) {
  return make("section", { id, className: "findings" }, make("h3", {}, title), ...parts);
}

/** @param {Kind[]} kinds @param {Plots} plots */
function toCheck(kinds, plots) {
  const hasPlots = kinds.some(({ gauges }) => gauges.some(({ key }) => plots.has(key)));
  const help = make("p", { className: "small" }, hasPlots ? words.findings.help : "");
  const folds = kinds.map((kind) => kindOf(kind, plots, kind.gauges.length <= MOST_UNFOLDED));
  return kinds.length > 0
    ? sectionOf("findings-check", words.findings.toCheck, help, ...folds)
    : make("p", { id: "findings-check" }, words.findings.nothingToCheck);
}

/** @param {Findings} findings @param {Plots} plots */
function elsewhere(findings, plots) {
  const fold = Object.assign(foldOf(words.findings.elsewhere, findings.tallyElsewhere), { id: "findings-elsewhere" });
  fold.append(make("p", {}, words.findings.elsewhereHelp), ...findings.elsewhere.map((kind) => kindOf(kind, plots)));
  return make("div", { className: "findings" }, fold);
}

/** @param {HTMLElement} element Takes them. @param {Findings} findings @param {Plots} plots */
export function showFindings(element, findings, plots) {
  const { cautions, settled } = findings;
  const parts = [];
  if (cautions.length > 0) {
    const list = make("ul", { className: "caution cautions" }, ...cautions.map((text) => make("li", {}, text)));
    parts.push(sectionOf("findings-cautions", words.findings.cautions, list));
  }
  if (findings.hasFindings) {
    parts.push(toCheck(findings.toCheck, plots));
  }
  if (settled.length > 0) {
    parts.push(sectionOf("findings-settled", words.findings.settled, ...settled.map((kind) => kindOf(kind, plots))));
  }
  if (findings.elsewhere.length > 0) {
    parts.push(elsewhere(findings, plots));
  }
  element.replaceChildren(...parts);
  element.hidden = parts.length === 0;
}
