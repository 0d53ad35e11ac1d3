// Each gauge's plot, which the server draws when it is asked for, and the gauges and years that are left out.
import { addressOf, get } from "../api.js";
import { attempt, byId, field, make } from "../dom.js";
import { optionsOf } from "../runs/parts.js";
import { words } from "../words.js";

/** @typedef {{ key: string, label: string, isNear: boolean }} Gauge */

export class GaugeReview {
  /**
   * @param {() => void} moved Hears that another gauge is shown.
   * @param {(edit: import("../make/draft.js").ListEdit) => void} edited Hears what to leave out or put back: KEY or KEY:YEAR.
   */
  constructor(moved, edited) {
    this.moved = moved;
    this.edited = edited;
    /** In the order of the list. @type {Set<string>} */
    this.keys = new Set();
    /** A page keeps an image by its address, whatever the server says, so that holds when the study was made. */
    this.source = { study: "", made: "" };
    /** A later choice of a gauge drops what comes for an earlier one. */
    this.turn = 0;

    byId("review-gauge").onchange = () => this.choose(this.key);
    byId("review-previous").onclick = () => this.step(-1);
    byId("review-next").onclick = () => this.step(1);
    byId("review-leave-gauge").onclick = () => edited({ add: [this.key] });
    byId("review-leave-year").onclick = () => edited({ add: [`${this.key}:${field("review-year").value}`] });
  }

  get key() {
    return field("review-gauge").value;
  }

  /** @param {string} key */
  has(key) {
    return this.keys.has(key);
  }

  /** That of a gauge's plot. @param {string} key */
  addressOf(key) {
    return addressOf("review/plot", { ...this.source, gauge: key });
  }

  /** @param {Gauge[]} gauges @param {{ study: string, made: string }} source */
  show(gauges, source) {
    const chosen = source.study === this.source.study ? this.key : null;
    const [near, far] = [true, false].map((isNear) => gauges.filter((gauge) => gauge.isNear === isNear));
    const groupOf = (/** @type {string} */ label, /** @type {Gauge[]} */ some) =>
      make("optgroup", { label }, ...optionsOf(some.map(({ key, label }) => ({ value: key, label })), chosen));
    const groups = [groupOf(words.review.nearGauges, near), groupOf(words.review.farGauges, far)];
    this.source = source;
    this.keys = new Set([...near, ...far].map(({ key }) => key));
    byId("review-gauges").hidden = gauges.length === 0;
    byId("review-gauge").replaceChildren(...groups.filter((group) => group.hasChildNodes()));
    this.choose(this.key);
  }

  /** @param {number} by */
  step(by) {
    const keys = [...this.keys];
    this.choose(keys[(keys.indexOf(this.key) + by + keys.length) % keys.length]);
  }

  /** Brings a gauge's plot into view, with the year that a finding is of. @param {string} key @param {number | null} [year] */
  visit(key, year) {
    this.choose(key, year);
    byId("review-gauge").focus({ preventScroll: true });
    byId("review-gauges").scrollIntoView({ behavior: "smooth", block: "start" });
  }

  /** @param {string} key @param {number | null} [year] */
  choose(key, year) {
    if (this.has(key)) {
      field("review-gauge").value = key;
      attempt(byId("review-gauge-error"), byId("review-plot-link"), () => this.load(key, year));
    }
    this.moved();
  }

  /** @param {string} key @param {number | null} [chosenYear] */
  async load(key, chosenYear) {
    const turn = ++this.turn;
    const plot = /** @type {HTMLImageElement} */ (byId("review-plot"));
    // One gauge's year must not be left out of another.
    byId("review-year").replaceChildren();
    field("review-leave-year").disabled = true;
    Object.assign(plot, { src: this.addressOf(key), alt: `${words.review.plot} ${key}` });
    byId("review-plot-link").setAttribute("href", plot.src);
    // It fails when it is overtaken, and otherwise as the years do, whose failure has words.
    const drawn = plot.decode().catch(() => null);

    /** @type {{ year: number, depth: string }[]} */
    const maxima = await get("review/years", { study: this.source.study, gauge: key });
    if (turn === this.turn) {
      const years = maxima.map(({ year, depth }) => ({ value: String(year), label: `${year}: ${depth} mm` }));
      byId("review-year").replaceChildren(...optionsOf(years, String(chosenYear)));
      field("review-leave-year").disabled = years.length === 0;
    }
    await drawn;
  }

  /** @param {string[]} items What the study's saved choices leave out. */
  showLeftOut(items) {
    byId("review-left-title").hidden = items.length === 0;
    byId("review-left").replaceChildren(...items.map((item) => {
      const back = make("button", { type: "button", ariaLabel: `${words.review.putBack} ${item}` }, words.review.putBack);
      back.onclick = () => {
        this.edited({ remove: [item] });
        byId("review-gauge").focus();
      };
      return make("li", {}, `${words.review.gauge} ${item.replace(/:(\d{4})$/, ", $1")}`, back);
    }));
  }
}
