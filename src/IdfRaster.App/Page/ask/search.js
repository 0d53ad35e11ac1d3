// The search box, and the towns that it suggests. The server reads whatever is typed.
import { get } from "../api.js";
import { byId, field } from "../dom.js";
import { listenToSuggestions } from "../map/atlas.js";
import { offerItem } from "./answer.js";

const LEAST_LETTERS = 3;

/** @param {() => Record<string, string>} source @param {(place: string) => void} ask */
export function listenToSearch(source, ask) {
  const [form, input, towns] = [byId("ask-search"), field("ask-at"), byId("ask-towns")];
  let typed = "";
  const close = () => {
    typed = "";
    towns.replaceChildren();
  };
  const choose = (/** @type {string} */ place) => {
    // A phone's keyboard would hide the answer.
    byId("ask-find").focus();
    close();
    ask(place);
  };

  input.oninput = async () => {
    const name = typed = input.value.trim();
    /** Suggestions are a convenience: a failure shows when the place is asked about. @type {import("./answer.js").Offer[]} */
    const found = name.length < LEAST_LETTERS ? [] : await get("ask/towns", { ...source(), name }).catch(() => []);
    if (name === typed) {
      towns.replaceChildren(...found.map((town) => offerItem(town, choose)));
    }
  };
  form.onsubmit = (event) => {
    event.preventDefault();
    choose(input.value.trim());
  };
  listenToSuggestions(form, input, towns, close);
}
