// The search box, and the towns that it suggests. The server reads whatever is typed.
import { get } from "../api.js";
import { byId, field, make } from "../dom.js";
import { listenToSuggestions } from "../map/atlas.js";

const LEAST_LETTERS = 3;

/** @param {(place: string) => void} ask */
export function listenToSearch(ask) {
  const [form, input, towns] = [byId("ask-search"), field("ask-at"), byId("ask-towns")];
  let typed = "";
  const close = () => {
    typed = "";
    towns.replaceChildren();
  };
  const choose = (/** @type {string} */ place) => {
    input.value = place;
    input.focus();
    close();
    ask(place);
  };

  input.oninput = async () => {
    const name = typed = input.value.trim();
    /** Suggestions are a convenience: a failure shows when the place is asked about. @type {string[]} */
    const found = name.length < LEAST_LETTERS ? [] : await get("ask/towns", { name }).catch(() => []);
    if (name === typed) {
      towns.replaceChildren(...found.map((town) =>
        make("li", {}, make("button", { type: "button", onclick: () => choose(town) }, town))));
    }
  };
  form.onsubmit = (event) => {
    event.preventDefault();
    choose(input.value.trim());
  };
  listenToSuggestions(form, input, towns, close);
}
