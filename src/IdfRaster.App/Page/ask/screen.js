// Ask about a place. The address holds the question, and everything shown follows from it.
import { get } from "../api.js";
import { attempt, byId, field, make, remember } from "../dom.js";
import { MapView } from "../map/view.js";
import { showAnswer, showOffers } from "./answer.js";
import { closeBasins, listenToBasins } from "./basins.js";
import { offerValues } from "./choices.js";
import { closeDownloads, listenToDownloads } from "./downloads.js";
import { listenToSearch } from "./search.js";

/** @typedef {import("./answer.js").Answer} Answer */
/** @typedef {import("./choices.js").Choice} Choice */

/**
 * By the names in Asking/Call.cs. What is empty was not given.
 * @typedef {Record<keyof typeof BLANK, string>} Question
 */

/**
 * How a question came. A search moves the map to its place, an address does if the place is out of sight, and the rest do not.
 * @typedef {"search" | "click" | "address" | "layer"} Cause
 */

const NO_PLACE = { at: "", basin: "", layer: "", polygon: "", crs: "", reduction: "" };
const BLANK = { source: "", ...NO_PLACE, quantity: "depth", minutes: "", years: "", warming: "" };
const WAIT_MILLISECONDS = 1500;

const view = new MapView(byId("ask-map"), ({ latitude, longitude }) =>
  askAbout({ at: `${latitude.toFixed(4)}, ${longitude.toFixed(4)}` }, "click"));

/** @type {Question} */
let question = BLANK;

/** The answer on the page, with the query that gave it. Downloads are of this. @type {import("./downloads.js").Shown | null} */
let shown = null;

/** The query of the map on the page. */
let mapped = "";

/** @type {Element | null} */
let lastChanged = null;

/** How many times the page was brought up to date. Whatever a later turn has overtaken is dropped. */
let turns = 0;

/** @param {Record<string, string>} values */
function given(values) {
  return Object.fromEntries(Object.entries(values).filter(([, value]) => value !== ""));
}

/** @param {Record<string, string>} asked */
function hasPlace({ at, basin }) {
  return at !== "" || basin !== "";
}

/** On a phone the answer lies below the map. @param {string} id */
function reveal(id) {
  byId(id).scrollIntoView({ block: "nearest", behavior: "smooth" });
}

/** @param {import("./downloads.js").Shown | null} next */
function present(next) {
  shown = next;
  byId("ask-answer").hidden = next === null;
  view.mark(next?.answer ?? null, next?.answer.gaugeKeys, next?.answer.outline);
  if (next) {
    showAnswer(next.answer, search);
  }
}

/** @param {Record<string, string>} query @param {() => boolean} isLatest */
async function showMap({ source, edition, warming, quantity, minutes, years }, isLatest) {
  const layer = { source, edition, warming, quantity, minutes, years };
  const wanted = JSON.stringify(layer);
  byId("ask-map").classList.toggle("stale", wanted !== mapped);
  if (wanted === mapped) {
    return;
  }

  /** @type {{ scene: import("../map/atlas.js").Scene, caption: string, duration: Choice, period: Choice }} */
  const map = await get("ask/map", given(layer));
  if (isLatest()) {
    mapped = wanted;
    view.show(map.scene, map.caption);
    byId("ask-map").classList.remove("stale");
    spell("ask-minutes", minutes, map.duration);
    spell("ask-years", years, map.period);
  }
}

/**
 * Shows how what was typed was read, unless something else is being typed there.
 * @param {string} id @param {string} typed @param {Choice} read
 */
function spell(id, typed, read) {
  if (field(id) !== document.activeElement || field(id).value.trim() === typed) {
    field(id).value = read.label;
  }
}

/** @param {Record<string, string>} query @param {() => boolean} isLatest */
async function showPlace(query, isLatest) {
  /** @type {Answer | { question: import("./answer.js").Offers } | null} */
  const reply = hasPlace(query) ? await get("ask/place", given(query)) : null;
  if (isLatest()) {
    const offers = reply && "question" in reply ? reply.question : null;
    showOffers(byId("ask-question"), offers, search);
    present(reply && "values" in reply ? { answer: reply, query: given(query) } : null);
  }
}

/**
 * The source's present edition, once it is not being remade. Null if the turn was overtaken.
 * @param {Question} asked @param {() => boolean} isLatest
 * @returns {Promise<string | null>}
 */
async function openSource({ source, warming }, isLatest) {
  for (let waits = 0; ; waits++) {
    /** @type {{ wait?: string, edition: string, notice: string, offered: Choice[], periods: Choice[] }} */
    const opened = await get("ask/source", { source, warming });
    if (!isLatest() || byId("ask").hidden) {
      return null;
    }
    byId("ask-wait").textContent = opened.wait ?? "";
    byId("ask-notice").textContent = opened.notice ?? "";
    if (!opened.wait) {
      offerValues("ask-minutes", opened.offered);
      offerValues("ask-years", opened.periods);
      return opened.edition;
    }
    withdraw();
    byId("ask-map").classList.add("stale");
    if (waits === 0) {
      reveal("ask-outcome");
    }
    await new Promise((resolve) => setTimeout(resolve, WAIT_MILLISECONDS));
  }
}

/** The last question's figures must not pass for this one's. */
function withdraw() {
  showOffers(byId("ask-question"), null, search);
  present(null);
}

/** @param {Question} asked @param {() => boolean} isLatest */
async function answer(asked, isLatest) {
  let edition = await openSource(asked, isLatest);
  while (edition !== null) {
    const query = { ...asked, edition };
    const results = await Promise.allSettled([showPlace(query, isLatest), showMap(query, isLatest)]);
    const failure = results.find((result) => result.status === "rejected");
    if (!failure) {
      return;
    }

    // The study may have been remade under the question, which is then put again.
    edition = await openSource(asked, isLatest);
    if (edition === query.edition) {
      throw failure.reason;
    }
  }
}

/** @param {Cause} cause */
async function refresh(cause) {
  const turn = ++turns;
  const isLatest = () => turn === turns;
  remember("ask", given(question));
  byId("ask-welcome").hidden = hasPlace(question);
  byId("ask-panel").classList.add("stale");
  await attempt(byId("ask-error"), byId("ask-panel"), () => answer(question, isLatest).catch((error) => {
    if (isLatest()) {
      withdraw();
      throw error;
    }
  }));
  if (isLatest()) {
    byId("ask-panel").classList.remove("stale");
    follow(cause);
  }
}

/** A field's change comes as the next one is entered, which must not be scrolled away. */
function isTypingElsewhere() {
  const { activeElement } = document;
  return activeElement !== lastChanged && activeElement?.matches("#ask-left :is(input, select)");
}

/** Brings the outcome into view, on the page and on the map. @param {Cause} cause */
function follow(cause) {
  if (byId("ask-outcome").offsetHeight > 0) {
    reveal("ask-outcome");
  } else if (shown && !isTypingElsewhere()) {
    reveal("ask-heading");
  }

  if (shown === null || cause === "layer") {
    return;
  }
  if (shown.answer.outline.length > 0) {
    view.frame(shown.answer.outline.flat());
  } else if (cause === "search" || (cause === "address" && !view.isShowing(shown.answer))) {
    view.goTo(shown.answer);
  }
}

/**
 * A new place is a step in the browser's history, so that Back returns to the last one.
 * @param {Partial<typeof NO_PLACE>} place @param {Cause} cause
 */
function askAbout(place, cause) {
  const next = { ...question, ...NO_PLACE, ...place };
  if (JSON.stringify(next) !== JSON.stringify(question)) {
    history.pushState(null, "", location.hash);
  }
  question = next;
  field("ask-at").value = question.at;
  closeDownloads();
  closeBasins();
  refresh(cause);
}

/** @param {string} at */
function search(at) {
  askAbout({ at }, "search");
}

export function start() {
  listenToSearch(() => ({ source: question.source, warming: question.warming }), search);
  listenToBasins(() => question, (basin) => askAbout(basin, "search"));
  listenToDownloads(() => shown, () => refresh("layer"));
  for (const name of /** @type {const} */ (["source", "quantity", "minutes", "years", "warming"])) {
    field(`ask-${name}`).onchange = () => {
      question = { ...question, [name]: field(`ask-${name}`).value.trim() };
      lastChanged = field(`ask-${name}`);
      mapped = "";
      refresh("layer");
    };
  }
}

/** @param {URLSearchParams} state */
export async function show(state) {
  closeDownloads();
  closeBasins();
  /** @type {{ id: string, name: string }[]} */
  const sources = await get("ask/sources");
  const known = Object.entries({ ...BLANK, source: sources[0]?.id ?? "" });
  question = /** @type {Question} */ (Object.fromEntries(known.map(([name, usual]) => [name, state.get(name) || usual])));

  // A study that is gone stays chosen, and is refused: another's figures must not pass for its own.
  const gone = sources.some(({ id }) => id === question.source) ? [] : [{ id: question.source, name: question.source }];
  byId("ask-source").replaceChildren(...[...sources, ...gone].map(({ id, name }) => make("option", { value: id }, name)));
  for (const name of /** @type {const} */ (["source", "at", "quantity", "minutes", "years", "warming"])) {
    field(`ask-${name}`).value = question[name];
  }
  mapped = "";
  await refresh("address");
}
