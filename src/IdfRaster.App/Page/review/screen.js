// My studies: the list, and the one that the address names.
import { get, post } from "../api.js";
import { attempt, byId, field, make, remember } from "../dom.js";
import { showFindings } from "../findings/findings.js";
import { MapView } from "../map/view.js";
import { factsOf, onReturn, optionsOf, reasonsOf } from "../runs/parts.js";
import { showStanding, standingOf } from "../runs/standing.js";
import { RunWatch } from "../runs/watch.js";
import { words } from "../words.js";
import { GaugeReview } from "./gauges.js";
import { askAboutPackage } from "./package.js";

/** @typedef {{ name: string, made: string | null, isRunning: boolean }} Listed */

const view = new MapView(byId("review-map"), showNearestGauge);
const gauges = new GaugeReview(() => view.mark(null, [gauges.key]), leaveOut);
const watch = new RunWatch(byId("review-watch"), showRunning, (name, isDone) => run(async () => {
  await open(name);
  if (isDone) {
    byId("review-name").focus();
  }
}));

let study = "";
/** When the results that are shown were made. */
let madeAt = "";
/** Edits are saved one after another, so that a run has all that came before it. */
let queue = Promise.resolve();
/** Counts what was asked for. An answer that a later call has overtaken is dropped. */
const turns = { study: 0, map: 0 };

/** @param {() => Promise<unknown>} work */
function run(work) {
  return attempt(byId("review-error"), byId("review-main"), work);
}

/** @param {() => Promise<unknown>} work */
function enqueue(work) {
  const before = queue;
  queue = run(() => before.then(work));
}

/** Saves at once what to leave out, or to put back. @param {import("../make/draft.js").ListEdit} list */
function leaveOut(list) {
  const edit = { study, lists: { leave_out: list } };
  enqueue(() => post("make/form", edit).finally(showState));
}

/** @param {boolean} isRunning */
function showRunning(isRunning) {
  field("review-omit").disabled = field("review-layer").disabled = field("review-package").disabled = isRunning;
  byId("review-main").classList.toggle("is-running", isRunning);
}

/** Shows how the results stand to the saved choices, and any run. */
async function showState() {
  const turn = turns.study;
  const standing = await standingOf(study);
  if (turn === turns.study) {
    showStanding(byId("review-standing"), standing);
    gauges.showLeftOut(standing.leaveOut);
    byId("review-remake").hidden = standing.changes.length === 0 && !standing.isCutOff;
    byId("review-pending").textContent = standing.changes.length > 0 ? words.review.pending : "";
    await watch.watch(study);
  }
}

async function showUnused() {
  const turn = turns.study;
  const unused = await get("review/unused", { study });
  if (turn === turns.study) {
    byId("review-unused").hidden = unused.length === 0;
    byId("review-unused-list").replaceChildren(...reasonsOf(unused));
  }
}

async function lookAgain() {
  /** @type {Listed[]} */
  const studies = await get("studies");
  await (studies.some(({ name, made }) => name === study && made === madeAt) ? showState() : open(study));
}

/** @param {string} screen @param {string} name */
function linkTo(screen, name) {
  return `#${screen}?${new URLSearchParams({ study: name })}`;
}

/** @param {Degrees} place */
function showNearestGauge({ latitude, longitude }) {
  const squeeze = Math.cos(latitude * Math.PI / 180);
  const distance = (/** @type {Degrees} */ gauge) =>
    Math.hypot(gauge.latitude - latitude, (gauge.longitude - longitude) * squeeze);
  const plotted = view.shown?.scene.gauges.filter(({ key }) => gauges.has(key)) ?? [];
  const [nearest] = plotted.sort((first, second) => distance(first) - distance(second));
  if (nearest) {
    gauges.choose(nearest.key);
    byId("review-gauges").scrollIntoView({ behavior: "smooth", block: "nearest" });
  }
}

/** @param {Listed[]} studies */
function showList(studies) {
  const when = new Intl.DateTimeFormat(words.shell.lang, { dateStyle: "medium", timeStyle: "short" });
  byId("review-list").replaceChildren(...studies.map(({ name, made, isRunning }) => {
    const state = made ? when.format(new Date(made)) : words.review.unfinished;
    const note = make("span", { className: "small" }, isRunning ? words.review.running : state);
    const ariaCurrent = name === study ? "true" : null;
    return make("li", {}, make("a", { href: linkTo(made ? "review" : "make", name), ariaCurrent }, name, note));
  }));
}

async function showLayer() {
  const turn = ++turns.map;
  const [quantity, minutes, years] = ["quantity", "minutes", "years"].map((name) => field(`review-${name}`).value);
  const { scene } = await get("ask/map", { source: study, quantity, minutes, years });
  if (turn === turns.map) {
    view.show(scene);
    byId("review-map").style.visibility = "";
  }
}

/** @param {string} id @param {{ value: number, label: string }[]} choices @param {string} usual */
function fill(id, choices, usual) {
  const options = choices.map(({ value, label }) => ({ value: String(value), label }));
  byId(id).replaceChildren(...optionsOf(options, field(id).value || usual));
}

/** @param {any} result What Studies/StudyReview.cs sends. @param {string} made */
function showResult(result, made) {
  const addressOf = (/** @type {string} */ file) => `/api/results/${encodeURIComponent(study)}/${file}`;
  byId("review-name").textContent = study;
  byId("review-edit").setAttribute("href", linkTo("make", study));
  byId("review-package-edit").setAttribute("href", linkTo("make", study));
  Object.assign(byId("review-atlas"), { href: addressOf("atlas/index.html") });
  Object.assign(byId("review-pdf"), { href: addressOf("atlas/atlas.pdf"), download: `${study}.pdf` });
  Object.assign(byId("review-report"), { href: addressOf("report.docx"), download: `${study}.docx`, hidden: !result.hasReport });
  Object.assign(byId("review-zip"), { href: addressOf("package.zip"), download: `${study}.zip`, hidden: !result.packageSize });
  byId("review-zip").textContent = `${words.review.packageZip} (${result.packageSize})`;
  byId("review-opened").textContent = byId("review-folder-opened").textContent = "";
  byId("review-unused").hidden = true;
  byId("review-atlas-folder").textContent = result.atlasFolder;
  byId("review-maps-folder").textContent = result.mapsFolder;
  byId("review-decisions").replaceChildren(...factsOf(result.decisions));
  byId("review-command").textContent = result.command;
  gauges.show(result.gauges, { study, made });
  showFindings(byId("review-findings"), result.findings, gauges);
}

/** @param {string | null} wanted Without one, the latest. */
async function open(wanted) {
  const turn = ++turns.study;
  turns.map++;
  /** @type {Listed[]} */
  const studies = await get("studies");
  const made = studies.filter((listed) => listed.made);
  const found = made.find(({ name }) => name === wanted) ?? made.find(({ isRunning }) => isRunning) ?? made.at(0);
  if (found?.name !== study) {
    // One study's figures must not pass for another's.
    byId("review-study").hidden = byId("review-remake").hidden = true;
  }
  byId("review-map").style.visibility = "hidden";
  study = found?.name ?? "";
  remember("review", { study });
  showList(studies);
  byId("review-none").hidden = study !== "";
  await showState();
  const result = found && await get("review", { study });
  if (!result || turn !== turns.study) {
    return;
  }
  madeAt = found.made ?? "";
  showResult(result, madeAt);
  byId("review-study").hidden = false;
  if (document.activeElement === document.body || !document.activeElement?.checkVisibility()) {
    byId("review-name").focus();
  }
  await Promise.all([showLayers(), showUnused()]);
}

async function showLayers() {
  const turn = turns.study;
  const source = await get("ask/source", { source: study });
  // A study answers no questions while it is being made. The end of its run opens it again.
  if (turn === turns.study && !source.wait) {
    fill("review-minutes", source.durations, "60");
    fill("review-years", source.periods, "100");
    await showLayer();
  }
}

/** @param {string} what @param {string} status The id of what tells how it went. */
async function openOutside(what, status = "review-opened") {
  const { path, isOpened } = await post("review/open", { study, what });
  byId(status).textContent = `${isOpened ? words.review.opened : words.review.notOpened} ${path}`;
}

/** @param {{ crs?: string }} choices */
async function writePackage(choices) {
  // The run's box is in sight wherever the page is scrolled to.
  await watch.start(study, "review/package", choices).then(showState, (error) => watch.fail(error));
}

export function start() {
  byId("review-package").onclick = () =>
    enqueue(() => askAboutPackage(study, (choices) => enqueue(() => writePackage(choices))));
  byId("review-layer").onchange = () => run(showLayer);
  byId("review-folder").onclick = () => run(() => openOutside("folder"));
  byId("review-qgis").onclick = () => run(() => openOutside("qgis"));
  byId("review-open-atlas").onclick = () => run(() => openOutside("atlas", "review-folder-opened"));
  byId("review-open-maps").onclick = () => run(() => openOutside("maps", "review-folder-opened"));
  byId("review-again").onclick = () => enqueue(() => watch.start(study).catch((error) => watch.fail(error)));
  // What fails here is told by the next thing that the user does.
  onReturn(byId("review"), () => queue = queue.then(lookAgain).catch(() => {}));
}

/** @param {URLSearchParams} state */
export function show(state) {
  return run(() => open(state.get("study")));
}
