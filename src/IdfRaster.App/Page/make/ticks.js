// A list of durations or return periods: the usual ones to tick, and a box for others.
import { make } from "../dom.js";
import { showValue } from "../runs/parts.js";

export class Ticks {
  /**
   * @param {HTMLElement} element It holds the box.
   * @param {import("../runs/parts.js").Option[]} usual
   * @param {(edit: import("./draft.js").ListEdit) => void} changed Hears what was added or taken out.
   */
  constructor(element, usual, changed) {
    this.others = /** @type {HTMLInputElement} */ (element.querySelector("input"));
    this.boxes = usual.map(({ value }) => make("input", { type: "checkbox", value }));
    this.others.before(...usual.map(({ label }, index) => make("label", {}, this.boxes[index], label)));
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

  /** @param {string[]} items By default, all that can be ticked. */
  show(items = this.boxes.map((box) => box.value)) {
    for (const box of this.boxes) {
      box.checked = items.includes(box.value);
    }
    this.typed = items.filter((item) => !this.boxes.some((box) => box.value === item)).join(", ");
    showValue(this.others, this.typed);
  }
}
