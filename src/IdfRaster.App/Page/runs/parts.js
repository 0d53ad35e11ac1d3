// Pieces that the screens of studies share.
import { make } from "../dom.js";
import { words } from "../words.js";

/**
 * @typedef {{ value: string, label: string }} Option
 * @typedef {{ name: string, reason: string }} Unused
 */

/** The box that holds typing which has not been saved yet. @type {EventTarget | null} */
let typedIn = null;
document.addEventListener("input", ({ target }) => typedIn = target, true);
document.addEventListener("change", () => typedIn = null, true);

/** @param {Element} element */
export function holdsTyping(element) {
  return typedIn === document.activeElement && element.contains(document.activeElement);
}

/**
 * Shows a saved value, unless the user is typing another. A list gets the value as an option, if it lacks it.
 * @param {HTMLInputElement | HTMLSelectElement} control @param {string} value
 */
export function showValue(control, value) {
  if (control instanceof HTMLSelectElement && ![...control.options].some((option) => option.value === value)) {
    control.append(make("option", { value }, value));
  }
  if (!holdsTyping(control) && control.value !== value) {
    control.value = value;
  }
}

/** @param {string[]} texts */
export function itemsOf(texts) {
  return texts.map((text) => make("li", {}, text));
}

/** Each file's name with its reason, which may itself begin with the name. @param {Unused[]} files */
export function reasonsOf(files) {
  return files.map(({ name, reason }) =>
    make("li", {}, make("b", {}, name), reason.startsWith(name) ? reason.slice(name.length) : `: ${reason}`));
}

/**
 * Asks what to do with some files. It gives the value of the answer, or nothing for "Cancel".
 * @param {{ title: string, files: string[], help: string, answers: Option[] }} question
 * @returns {Promise<string>}
 */
export function askAbout({ title, files, help, answers }) {
  const buttons = [...answers, { value: "", label: words.make.cancel }]
    .map(({ value, label }) => make("button", { value, autofocus: value === "" }, label));
  const form = make("form", { method: "dialog", className: "stack" },
    make("h2", {}, title),
    make("ul", { className: "long", tabIndex: 0, ariaLabel: title }, ...itemsOf(files)),
    make("p", {}, help),
    make("div", { className: "row" }, ...buttons));
  const dialog = make("dialog", { className: "question", ariaLabel: title }, form);
  document.body.append(dialog);
  dialog.showModal();
  return new Promise((resolve) => dialog.onclose = () => {
    dialog.remove();
    resolve(dialog.returnValue);
  });
}

/** Another tab, or the command, may have changed a study meanwhile. @param {HTMLElement} screen @param {() => void} look */
export function onReturn(screen, look) {
  window.addEventListener("focus", () => screen.hidden || look());
}

/** @param {Option[]} options @param {string | null | undefined} chosen */
export function optionsOf(options, chosen) {
  return options.map(({ value, label }) => make("option", { value, selected: value === chosen }, label));
}

/** @param {string} id @param {Option[]} options @param {string | undefined} chosen */
export function listOf(id, options, chosen) {
  const list = document.createElement("select");
  list.id = id;
  list.append(...optionsOf(options, chosen));
  return list;
}

/** The terms and the definitions of a dl. @param {{ label: string, value: string }[]} facts */
export function factsOf(facts) {
  return facts.flatMap(({ label, value }) => [make("dt", {}, label), make("dd", {}, value)]);
}

/**
 * Fills an element anew, and keeps the keyboard on the control of the same id.
 * @param {HTMLElement} element @param {Node[]} nodes
 */
export function refill(element, nodes) {
  const focused = element.contains(document.activeElement) ? document.activeElement : null;
  element.replaceChildren(...nodes);
  if (focused?.id) {
    document.getElementById(focused.id)?.focus();
  }
}
