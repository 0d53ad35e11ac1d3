// Each gauge's plot, and the gauges and years that are left out.
import { byId, field, make } from "../dom.js";
import { optionsOf } from "../runs/parts.js";
import { words } from "../words.js";

/** @typedef {{ key: string, name: string, plot: string, years: { year: number, depth: string }[] }} Gauge */

export class GaugeReview {
  /**
   * @param {() => void} moved Hears that another gauge is shown.
   * @param {(edit: import("../make/draft.js").ListEdit) => void} edited Hears what to leave out or put back: KEY or KEY:YEAR.
   */
  constructor(moved, edited) {
    this.moved = moved;
    this.edited = edited;
    /** @type {Gauge[]} */
    this.gauges = [];
    this.addressOf = (/** @type {string} */ file) => file;

    byId("review-gauge").onchange = () => this.choose(this.key);
    byId("review-previous").onclick = () => this.step(-1);
    byId("review-next").onclick = () => this.step(1);
    byId("review-leave-gauge").onclick = () => edited({ add: [this.key] });
    byId("review-leave-year").onclick = () => edited({ add: [`${this.key}:${field("review-year").value}`] });
  }

  get key() {
    return field("review-gauge").value;
  }

  /**
   * @param {{ gauges: Gauge[] }} study
   * @param {(file: string) => string} addressOf
   */
  show({ gauges }, addressOf) {
    Object.assign(this, { gauges, addressOf });
    byId("review-gauges").hidden = gauges.length === 0;
    const options = gauges.map(({ key, name }) => ({ value: key, label: `${key} ${name === key ? "" : name}` }));
    byId("review-gauge").replaceChildren(...optionsOf(options, this.key));
    this.choose(this.key);
  }

  /** @param {number} by */
  step(by) {
    const index = this.gauges.findIndex(({ key }) => key === this.key);
    this.choose(this.gauges[(index + by + this.gauges.length) % this.gauges.length].key);
  }

  /** @param {string} key */
  choose(key) {
    const gauge = this.gauges.find((known) => known.key === key);
    if (gauge) {
      field("review-gauge").value = key;
      Object.assign(byId("review-plot"), { src: this.addressOf(gauge.plot), alt: `${words.review.plot} ${key}` });
      byId("review-plot-link").setAttribute("href", this.addressOf(gauge.plot));
      const years = gauge.years.map(({ year, depth }) => ({ value: String(year), label: `${year}: ${depth} mm` }));
      byId("review-year").replaceChildren(...optionsOf(years, null));
      field("review-leave-year").disabled = years.length === 0;
    }
    this.moved();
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
