// Make maps. The address names the study, and each change is saved on the server as it is made.
import { get, post } from "../api.js";
import { attempt, byId, field, remember } from "../dom.js";
import { MapView } from "../map/view.js";
import { askAbout, factsOf, onReturn, optionsOf, reasonsOf, showValue } from "../runs/parts.js";
import { showStanding, standingOf } from "../runs/standing.js";
import { RunWatch } from "../runs/watch.js";
import { words } from "../words.js";
import { Draft } from "./draft.js";
import { addFields } from "./fields.js";
import { showDetails, showList } from "./files.js";
import { Ticks } from "./ticks.js";
import { listenToDrops, listenToPicks, upload } from "./uploads.js";

const MINUTES_IN_A_DAY = 1440;

const options = await get("make/options");
const view = new MapView(byId("make-map"));
const durations = new Ticks(byId("make-durations"), options.durations, (list) => edit({ lists: { durations: list } }));
const periods = new Ticks(byId("make-periods"), options.periods, (list) => edit({ lists: { return_periods: list } }));
const advanced = addFields(byId("make-advanced"), options.fields);
const watch = new RunWatch(byId("make-watch"), showRunning, (study, isDone) => {
  if (isDone && !byId("make").hidden) {
    location.hash = reviewOf(study);
  }
});

let draft = new Draft("");
/** The path of the file that is shown. */
let chosen = "";
/** Changes are made one after another, so that a run has all that came before it. */
let queue = Promise.resolve();
/** Counts the changes. A form that was read before the last one would show it undone. */
let changes = 0;
/** What the map and the list of files were last drawn from. */
const drawn = { scene: "", files: "" };

/** @type {import("./files.js").Actions} */
const actions = {
  select(entry) {
    chosen = entry.paths[0];
    enqueue(async () => {
      showFiles();
      await showMap();
      view.shown?.map.showAll();
      byId("make-details").scrollIntoView({ block: "nearest" });
    });
  },
  correct: (entry, choice) => edit({ form: { files: Object.fromEntries(entry.paths.map((path) => [path, choice])) } }),
  async remove({ paths }) {
    const answers = [{ value: "remove", label: `${words.make.remove} (${paths.length})` }];
    const question = { title: words.make.removeGroup, files: paths, help: words.make.removeHelp, answers };
    if (paths.length === 1 || await askAbout(question)) {
      await change(() => post("make/remove", { study: draft.study, paths }));
      byId("make-pick-files").focus();
    }
  },
};

/** @param {() => Promise<unknown>} work */
function enqueue(work) {
  const before = queue;
  queue = attempt(byId("make-error"), byId("make-form"), () => before.then(work));
  return queue;
}

/** Changes the study, and shows it as it then is, even if the change fails. @param {() => Promise<unknown>} work */
function change(work) {
  const turn = ++changes;
  // A control that was changed in vain must go back to what is saved.
  drawn.files = "";
  return enqueue(() => work().finally(() => refresh(turn)));
}

/** @param {import("./draft.js").Edit} edited */
function edit(edited) {
  change(async () => {
    await draft.create(field("make-name").value);
    await draft.edit(edited);
  });
}

/** @param {string} study */
function reviewOf(study) {
  return `#review?${new URLSearchParams({ study })}`;
}

/** @param {boolean} isRunning */
function showRunning(isRunning) {
  field("make-fields").disabled = field("make-corrections").disabled = isRunning;
  byId("make-run").hidden = byId("make-standing").hidden = isRunning;
}

function showName() {
  remember("make", { study: draft.study });
  showValue(field("make-name"), draft.study || words.make.firstName);
  byId("make-new").hidden = !draft.study;
  byId("make-results").setAttribute("href", reviewOf(draft.study));
}

function showForm() {
  const { choices, lists, others, isSample, cutUpload } = draft.form;
  for (const control of advanced) {
    showValue(control, choices[control.name] ?? "");
  }
  durations.show(lists.durations);
  byId("make-days").hidden = !lists.durations?.some((minutes) => Number(minutes) > MINUTES_IN_A_DAY);
  periods.show(lists.return_periods);
  byId("make-others").hidden = others.length === 0;
  byId("make-others-list").replaceChildren(...factsOf(others));
  byId("make-is-sample").hidden = !isSample;
  byId("make-cut").hidden = !cutUpload;
  byId("make-cut-text").textContent = cutUpload;
}

function showFiles() {
  const { files: { entries, unused }, form } = draft;
  const now = JSON.stringify([draft.study, draft.files, form.state, chosen]);
  if (now === drawn.files) {
    return;
  }
  drawn.files = now;
  const entry = entries.find(({ paths }) => paths.includes(chosen));
  byId("make").classList.toggle("has-files", entries.length > 0);
  byId("make-hint").hidden = entry !== undefined || entries.length === 0;
  showList(entries, entry, actions);
  showDetails(entry, options.roles, actions);

  const area = entries.find(({ use }) => use === "area");
  const elsewhere = form.choices.mask ? words.make.savedArea : words.make.chooseState;
  const own = { value: "", label: area ? `${words.make.polygons} ${area.title}` : elsewhere };
  byId("make-state").replaceChildren(...optionsOf([own, ...options.states], ""));
  showValue(field("make-state"), form.state);
  field("make-advanced-r").disabled = entries.some(({ use }) => use === "r");
  byId("make-unused").hidden = unused.length === 0;
  const names = unused.slice(0, 3).map(({ name }) => name).concat(unused.length > 3 ? ["…"] : []);
  byId("make-unused").textContent = `${words.make.unused} (${unused.length}): ${names.join("; ")}`;
  byId("make-unused-list").replaceChildren(...reasonsOf(unused));
}

async function showMap() {
  const scene = await get("make/scene", { study: draft.study, path: chosen });
  const now = JSON.stringify(scene);
  if (now !== drawn.scene) {
    drawn.scene = now;
    view.show(scene);
    byId("make-map-note").textContent = scene.note ?? "";
  }
}

/** Shows the study as the server has it, unless a later change is about to. @param {number} turn */
async function refresh(turn) {
  showName();
  await draft.readForm();
  if (turn !== changes) {
    return;
  }
  showForm();
  await watch.watch(draft.study);
  const slow = setTimeout(() => byId("make-copying").textContent = words.make.reading, 300);
  await draft.readFiles().finally(() => {
    clearTimeout(slow);
    byId("make-copying").textContent = "";
  });
  const standing = await standingOf(draft.study);
  showStanding(byId("make-standing"), { ...standing, done: null });
  byId("make-results").hidden = !standing.isMade;
  if (turn === changes) {
    showFiles();
    await showMap();
  }
}

/** @param {string} study Empty for a new one. */
function open(study) {
  draft = new Draft(study);
  chosen = "";
  // One study's files and notices must not pass for another's.
  showFiles();
  byId("make-standing").replaceChildren();
}

/** @param {import("./uploads.js").Picked[]} files */
async function add(files) {
  if (files.length === 0) {
    return;
  }
  if (draft.form.isSample) {
    open("");
    showName();
  }
  await draft.create(field("make-name").value);
  showName();
  await upload(draft.study, files, options);
  // A file that was replaced has the same tiles' address.
  drawn.scene = "";
}

async function run() {
  if (!draft.study) {
    throw new Error(words.make.noFiles);
  }
  // An edit that came just before was refused, and the user has yet to see that.
  if (!byId("make-error").textContent) {
    await watch.start(draft.study);
  }
}

export function start() {
  byId("make-limit").textContent = options.limit;
  byId("make-form").onsubmit = (event) => event.preventDefault();
  byId("make-run").onclick = () => enqueue(run);
  byId("make-sample").onclick = async () => {
    await change(async () => open((await post("make/sample")).study));
    byId("make-run").focus();
  };
  /** @type {import("./uploads.js").Take} */
  const take = (picked) => change(async () => add(await picked));
  listenToDrops(byId("make"), take);
  listenToPicks(byId("make-pick-files"), field("make-files-input"), take);
  listenToPicks(byId("make-pick-folder"), field("make-folder-input"), take);
  byId("make-unused").onclick = () => byId("make-unused-list").focus();
  byId("make-cut-dismiss").onclick = () => change(() => post("make/upload/discard", { study: draft.study }));
  byId("make-name").onchange = () => {
    const name = field("make-name").value;
    change(async () => {
      draft.study = (await post(draft.study ? "make/rename" : "make/new", { study: draft.study, name })).study;
    });
  };
  byId("make-state").onchange = () => {
    chosen = "";
    edit({ form: { state: field("make-state").value } });
  };
  byId("make-advanced").onchange = ({ target }) => {
    const { name, value } = /** @type {HTMLInputElement} */ (target);
    const before = draft.form.lists[name];
    const items = value.split(";").map((item) => item.trim());
    const list = before && {
      add: items.filter((item) => !before.includes(item)),
      remove: before.filter((item) => !items.includes(item)),
    };
    edit(list ? { lists: { [name]: list } } : { form: { choices: { [name]: value } } });
  };
  // What fails here is told by the next thing that the user does.
  onReturn(byId("make"), () => queue = queue.then(() => draft.study ? refresh(changes) : undefined).catch(() => {}));
}

/** With no study named, it goes on with the one that is being made, or was left unfinished. @param {URLSearchParams} state */
export async function show(state) {
  /** @type {{ name: string, made: string | null, isRunning: boolean }[]} */
  const studies = await get("studies");
  const latest = studies.find(({ isRunning }) => isRunning) ?? studies.find(({ made }) => !made);
  const wanted = state.get("study") ?? latest?.name;
  await change(async () => open(studies.find(({ name }) => name === wanted)?.name ?? ""));
}
