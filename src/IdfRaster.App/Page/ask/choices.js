// A field in which any value can be typed, with a list of the usual ones.
import { byId, field, make } from "../dom.js";
import { listenToSuggestions } from "../map/atlas.js";

/** @typedef {{ value: number, label: string }} Choice */

/** By the id of their field. @type {Map<string, Choice[]>} */
const usual = new Map();

/** @param {string} id */
function listenToField(id) {
  const [input, list] = [field(id), byId(`${id}-list`)];
  const box = /** @type {HTMLElement} */ (list.parentElement);
  const close = () => list.replaceChildren();
  const choose = (/** @type {Choice} */ { label }) => {
    input.value = label;
    input.focus();
    close();
    input.dispatchEvent(new Event("change", { bubbles: true }));
  };
  const open = () => list.replaceChildren(...(usual.get(id) ?? []).map((choice) =>
    make("li", {}, make("button", { type: "button", tabIndex: -1, onclick: () => choose(choice) }, choice.label))));

  input.onclick = () => {
    if (!list.hasChildNodes()) {
      input.select();
      open();
    }
  };
  input.oninput = close;
  input.onkeydown = (event) => {
    if (event.key === "ArrowDown") {
      open();
    } else if (event.key === "Enter") {
      close();
    }
  };
  listenToSuggestions(box, input, list, close);
}

/**
 * @param {string} id That of an input. Its list has the same with -list, and both lie in a box of the class "offering".
 * @param {Choice[]} choices
 */
export function offerValues(id, choices) {
  if (!usual.has(id)) {
    listenToField(id);
  }
  usual.set(id, choices);
}
