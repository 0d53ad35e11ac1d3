// A list of durations or return periods: some to tick, and a box for others.
import { make } from "../dom.js";
import { showValue } from "../runs/parts.js";

export class Ticks {
  /**
   * @param {HTMLElement} element It holds the box.
   * @param {(import("../runs/parts.js").Option & { isUsual: boolean })[]} offered A new study has the usual ones.
   * @param {(edit: import("./draft.js").ListEdit) => void} changed Hears what was added or taken out.
   */
  constructor(element, offered, changed) {
    this.others = /** @type {HTMLInputElement} */ (element.querySelector("input"));
    this.boxes = offered.map(({ value }) => make("input", { type: "checkbox", value }));
    this.others.before(...offered.map(({ label }, index) => make("label", {}, this.boxes[index], label)));
    this.usual = offered.filter(({ isUsual }) => isUsual).map(({ value }) => value);
    /** What the box held before it was typed in. */
    this.typed = "";
    for (const box of this.boxes) {
      box.onchange = () => changed(box.checked ? { add: [box.value] } : { remove: [box.value] });
    }
    this.others.onchange = () => {
      changed({ remove: [this.typed], add: [this.others.value] });
      this.typed = this.others.value;
    };
  }

  /** @param {string[]} items */
  show(items = this.usual) {
    for (const box of this.boxes) {
      box.checked = items.includes(box.value);
    }
    this.typed = items.filter((item) => !this.boxes.some((box) => box.value === item)).join(", ");
    showValue(this.others, this.typed);
  }
}
