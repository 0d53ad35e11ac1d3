// Finds an area or a town by name, or a place by its latitude and longitude.
"use strict";
/* exported fold, parseDegrees, listenToSearch */

const MOST_MATCHES = 8;

const ABBREVIATIONS = new Map(CATALOGUE.abbreviations.map(({ typed, meant }) => [typed, meant]));

/** Each state's names without their spaces, by its number. */
const STATE_SPELLINGS =
  [[], ...CATALOGUE.states.map(({ name, otherNames }) => [name, ...otherNames].map((text) => squeeze(fold(text))))];

/**
 * The words of a name, without case, accents or punctuation, and with "Cd." and the like written out.
 * @param {string} text
 */
function fold(text) {
  const words = text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase().match(/[\p{L}\d]+/gu) ?? [];
  return words.map((word) => ABBREVIATIONS.get(word) ?? word).join(" ");
}

/** @param {string} folded */
function squeeze(folded) {
  return folded.replaceAll(" ", "");
}

/**
 * How well some words fit a name: 0 for all of it, 1 for the start of one of its words, 2 for any part, or else Infinity.
 * @param {string} name @param {string} typed Both are folded.
 */
function misfit(name, typed) {
  if (squeeze(name) === squeeze(typed)) {
    return 0;
  }
  return ` ${name}`.includes(` ${typed}`) ? 1 : name.includes(typed) ? 2 : Infinity;
}

/**
 * The entries that fit best, and otherwise in their order. The last words typed may begin the name of a state.
 * @template {{ names: string[], state: number }} Entry
 * @param {Entry[]} entries
 * @param {string} typed Folded.
 */
function bestMatches(entries, typed) {
  const words = typed.split(" ");
  const splits = words.map((_, last) => ({ name: words.slice(0, last + 1).join(" "), state: words.slice(last + 1).join("") }));
  /** @param {Entry} entry */
  const rankOf = (entry) => Math.min(...splits
    .filter(({ state }) => state === "" || STATE_SPELLINGS[entry.state].some((spelling) => spelling.startsWith(state)))
    .flatMap((split) => entry.names.map((name) => misfit(name, split.name) + (split.state === "" ? 0 : 3))));
  return entries.map((entry) => ({ entry, rank: rankOf(entry) }))
    .filter(({ rank }) => rank < Infinity)
    .sort((first, second) => first.rank - second.rank)
    .slice(0, MOST_MATCHES)
    .map(({ entry }) => entry);
}

/**
 * All that has a name: the areas in alphabetical order, and then the towns.
 * @param {(area: DrawnArea) => void} chooseArea
 * @param {(place: Degrees) => void} goTo
 */
function namedEntries(chooseArea, goTo) {
  const areas = AREAS.filter((area) => area.name !== "")
    .sort((first, second) => first.name.localeCompare(second.name))
    .map((area) => ({ ...area, visit: () => chooseArea(area) }));
  const towns = CATALOGUE.towns.map((town) => {
    const detail = town.state > 0 ? `${WORDS.town} · ${CATALOGUE.states[town.state - 1].name}` : WORDS.town;
    return { ...town, detail, visit: () => goTo(town) };
  });
  return [...areas, ...towns].map(({ name, otherNames = [], detail, state, visit }) =>
    ({ name, detail, state, visit, names: [name, ...otherNames].map(fold) }));
}

/**
 * Reads "19.43, -99.13". With a space or a semicolon between them, the numbers may have decimal commas.
 * @param {string} text
 * @returns {Degrees | null}
 */
function parseDegrees(text) {
  const plain = text.trim().replaceAll("−", "-");
  const parts = /^(-?\d+(?:\.\d+)?)\s*,\s*(-?\d+(?:\.\d+)?)$/.exec(plain)
    ?? /^(-?\d+(?:[.,]\d+)?)[,;\s]*[;\s](-?\d+(?:[.,]\d+)?)$/.exec(plain);
  const [latitude, longitude] = (parts?.slice(1) ?? []).map((part) => Number(part.replace(",", ".")));
  return Math.abs(latitude) <= 90 && Math.abs(longitude) <= 360 ? { latitude, longitude } : null;
}

/**
 * @param {(area: DrawnArea) => void} chooseArea
 * @param {(place: Degrees) => void} goTo
 */
function listenToSearch(chooseArea, goTo) {
  const query = /** @type {HTMLInputElement} */ (byId("query"));
  const [form, list] = [byId("search"), byId("matches")];
  /** Made at the first search, so that a nation's towns do not delay the map. @type {ReturnType<typeof namedEntries>} */
  let entries;

  /** @param {string} name @param {string} detail @param {() => void} action */
  const choice = (name, detail, action) => make("li", {}, make("button", {
    type: "button",
    onclick: () => {
      list.replaceChildren();
      action();
      byId("map").focus({ preventScroll: true });
    },
  }, make("span", {}, name), make("small", {}, detail)));

  /** @param {string} typed */
  const choicesNamed = (typed) => {
    entries ??= namedEntries(chooseArea, goTo);
    const found = bestMatches(entries, typed).map(({ name, detail, visit }) => choice(name, detail, () => {
      query.value = name;
      visit();
    }));
    return found.length > 0 ? found : [make("li", {}, make("span", {}, WORDS.noMatch))];
  };

  const suggest = () => {
    const [typed, place] = [fold(query.value), parseDegrees(query.value)];
    if (place) {
      list.replaceChildren(choice(positionText(place), "", () => goTo(place)));
    } else {
      list.replaceChildren(...(typed === "" ? [] : choicesNamed(typed)));
    }
  };

  query.oninput = suggest;
  form.onsubmit = (event) => {
    event.preventDefault();
    suggest();
    list.querySelector("button")?.click();
  };
  listenToSuggestions(form, query, list, () => list.replaceChildren());
}
