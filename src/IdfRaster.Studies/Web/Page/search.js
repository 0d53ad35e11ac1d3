// Finds an area or a town by name, or a place by its coordinates.
"use strict";
/* exported fold, listenToSearch */

/**
 * What a search found. Enter takes the first match only if it is sure.
 * @typedef {{ matches: Match[], isSure: boolean, note: string }} Found
 * @typedef {{ name: string, detail: string, visit: () => void }} Match
 */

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
  return [...areas, ...towns].map(({ name, otherNames = [], detail, state, visit }, index) =>
    ({ name, detail, state, visit, isTown: index >= areas.length, names: [name, ...otherNames].map(fold) }));
}

/**
 * @param {ReturnType<typeof namedEntries>} entries @param {string} text
 * @returns {Found}
 */
function findName(entries, text) {
  const typed = fold(text);
  const matches = typed === "" ? [] : bestMatches(entries, typed);
  const [first, second] = matches;
  const hasNamesake = first?.isTown && second?.isTown && first.name === second.name;
  const nothing = /[0-9]{2}/.test(text) ? WORDS.noPosition : WORDS.noMatch;
  return { matches, isSure: !hasNamesake, note: matches.length > 0 || typed === "" ? "" : nothing };
}

/** @param {Degrees} place */
async function hasData(place) {
  const cell = cellOf(place);
  // A tile that fails to load must not rule its zone out.
  return isOnGrid(cell) && readingAt(CATALOGUE.layers[0], cell).then(({ value }) => !Number.isNaN(value), () => true);
}

/**
 * @param {string} text @param {(place: Degrees) => void} goTo
 * @returns {Promise<Found | null>} Null if the text is not coordinates.
 */
async function findCoordinates(text, goTo) {
  const metres = readMetres(text);
  if (metres === null) {
    const place = readPosition(text);
    return place && { matches: [{ name: positionText(place), detail: "", visit: () => goTo(place) }], isSure: true, note: "" };
  }
  const { places, isSure } = await settleUtm(metres, hasData);
  const matches = places.map((place) => ({
    name: `UTM ${place.typed}`,
    detail: [positionText(place), areaAt(cellOf(place))?.name].filter(Boolean).join(" · "),
    visit: () => goTo(place),
  }));
  const question = matches.length > 0 ? WORDS.whichZone : WORDS.noZone;
  return { matches, isSure, note: isSure ? "" : question };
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

  /** @param {Match} match */
  const choose = ({ name, visit }) => {
    query.value = name;
    list.replaceChildren();
    visit();
    byId("map").focus({ preventScroll: true });
  };

  /** @param {Match} match */
  const item = (match) => make("li", {}, make("button", { type: "button", onclick: () => choose(match) },
    make("span", {}, match.name), make("small", {}, match.detail)));

  /** @returns {Promise<Found | null>} Null if more has been typed meanwhile. */
  const suggest = async () => {
    const text = query.value;
    entries ??= namedEntries(chooseArea, goTo);
    const found = await findCoordinates(text, goTo) ?? findName(entries, text);
    if (text !== query.value) {
      return null;
    }
    const notes = found.note === "" ? [] : [make("li", {}, make("span", {}, found.note))];
    list.replaceChildren(...notes, ...found.matches.map(item));
    return found;
  };

  query.oninput = suggest;
  form.onsubmit = async (event) => {
    event.preventDefault();
    const found = await suggest();
    if (found?.isSure && found.matches.length > 0) {
      choose(found.matches[0]);
    } else {
      list.querySelector("button")?.focus();
    }
  };
  listenToSuggestions(form, query, list, () => list.replaceChildren());
}
