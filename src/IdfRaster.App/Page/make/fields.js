// The advanced fields, which the server lists from the declarations of a study's settings.
import { make } from "../dom.js";
import { optionsOf } from "../runs/parts.js";

/**
 * @typedef {object} Field
 * @property {string} heading Fields that share one come together.
 * @property {string} name
 * @property {string} label
 * @property {string} example
 * @property {boolean} isCrs
 * @property {{ value: string, label: string }[] | null} [options]
 */

/** Adds each field under its label, and gives their controls. @param {HTMLElement} parent @param {Field[]} fields */
export function addFields(parent, fields) {
  return fields.map(({ heading, name, label, example, isCrs, options }, index) => {
    if (heading !== fields[index - 1]?.heading) {
      parent.append(make("h3", {}, heading));
    }

    const control = /** @type {HTMLInputElement} */ (options
      ? make("select", { name }, ...optionsOf(options, ""))
      : make("input", { name, placeholder: example }));
    control.id = `make-advanced-${name}`;
    if (isCrs) {
      control.setAttribute("list", "systems");
    }

    parent.append(make("label", { className: "field" }, `${label} `, control));
    return control;
  });
}
