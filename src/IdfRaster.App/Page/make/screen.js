// Make maps. The address names the study, and each change is saved on the server as it is made.
import { get, post } from "../api.js";
import { attempt, byId, field, remember } from "../dom.js";
import { MapView } from "../map/view.js";
import { optionsOf } from "../runs/parts.js";
import { RunWatch } from "../runs/watch.js";
import { words } from "../words.js";
import { Draft } from "./draft.js";
import { addFields } from "./fields.js";
import { FIELDS, showDetails, showList } from "./files.js";
import { Ticks } from "./ticks.js";
import { listenToFiles, upload } from "./uploads.js";

const options = await get("make/options");
const view = new MapView(byId("make-map"));
const durations = new Ticks(byId("make-durations"), options.durations);
const periods = new Ticks(byId("make-periods"), options.periods);
const advanced = addFields(byId("make-advanced"), options.fields);
const watch = new RunWatch(byId("make-watch"), showRunning, (study) => {
  if (!byId("make").hidden) {
    location.hash = reviewOf(study);
  }
});

let draft = new Draft();
/** The path of the file that is shown. */
let chosen = "";
/** Changes are made one after another, so that a run has all that came before it. */
let queue = Promise.resolve();

/** @type {import("./files.js").Actions} */
const actions = {
  select(entry) {
    chosen = entry.paths[0];
    enqueue(async () => {
      showFiles();
      await showMap();
      view.shown?.map.showAll();
    });
  },
  corrected() {
    draft.keepGuesses();
    showChoices();
    enqueue(() => thenRefresh(() => draft.save()));
  },
  remove: (entry) => enqueue(() => thenRefresh(async () => {
    await draft.remove(entry);
    byId("make-pick-files").focus();
  })),
};

/** @param {() => Promise<unknown>} work */
function enqueue(work) {
  const before = queue;
  queue = attempt(byId("make-error"), byId("make-form"), () => before.then(work));
  return queue;
}

/** @param {string} study */
function reviewOf(study) {
  return `#review?${new URLSearchParams({ study })}`;
}

/** @param {boolean} isRunning */
function showRunning(isRunning) {
  field("make-fields").disabled = field("make-corrections").disabled = isRunning;
  byId("make-run").hidden = isRunning;
}

function showName() {
  remember("make", { study: draft.study });
  field("make-name").value = draft.study || words.make.firstName;
  byId("make-new").hidden = !draft.study;
  byId("make-results").setAttribute("href", reviewOf(draft.study));
}

function showChoices() {
  for (const control of advanced) {
    control.value = draft.form.choices[control.name] ?? "";
  }
}

function showFiles() {
  const entry = draft.entries.find(({ paths }) => paths.includes(chosen));
  const titlesOf = (/** @type {string} */ use) => draft.entries.filter((file) => file.use === use).map(({ title }) => title);
  byId("make").classList.toggle("has-files", draft.entries.length > 0);
  showList(draft, entry, actions);
  showDetails(draft, entry, options.roles, actions);

  const [area] = titlesOf("area");
  const own = { value: "", label: area ? `${words.make.polygons} ${area}` : words.make.chooseState };
  byId("make-state").replaceChildren(...optionsOf([own, ...options.states], draft.form.state));
  field("make-advanced-r").disabled = titlesOf("r").length > 0;
  const unused = [...titlesOf("none"), ...draft.form.state ? titlesOf("area") : []];
  const listed = [...unused.slice(0, 3), ...unused.length > 3 ? [`… (${unused.length})`] : []].join("; ");
  byId("make-unused").textContent = listed && `${words.make.unused} ${listed}`;
}

async function showMap() {
  const { study, form } = draft;
  const entry = draft.entries.find(({ paths }) => paths.includes(chosen));
  if (entry?.isPlaced) {
    const taken = FIELDS.get(entry.use);
    const name = taken && (form.choices[taken.key] || entry.fields.find(({ role }) => role === taken.role)?.name);
    const label = entry.fields.some((known) => known.name === name) ? { field: String(name) } : undefined;
    view.show(await get("map/file", { path: `${study}/inputs/${chosen}`, crs: form.choices.assume_crs ?? "", ...label }));
  } else {
    view.show(await get("make/scene", { study, path: chosen, state: form.state ?? "" }));
  }
}

/** Shows the study as it then is, even if the change fails part way. @param {() => Promise<unknown>} change */
async function thenRefresh(change) {
  try {
    await change();
  } finally {
    byId("make-copying").textContent = draft.study && words.make.reading;
    await draft.inspect().finally(() => byId("make-copying").textContent = "");
    showFiles();
    await showMap();
  }
}

/** @param {string} study Empty for a new one. */
async function open(study) {
  draft = await Draft.open(study);
  chosen = "";
  showName();
  showChoices();
  durations.value = draft.form.choices.durations ?? "";
  periods.value = draft.form.choices.return_periods ?? "";
  /** @type {{ name: string, made: string | null }[]} */
  const studies = await get("studies");
  byId("make-results").hidden = !studies.some(({ name, made }) => name === study && made);
  showFiles();
  await thenRefresh(() => watch.watch(study));
}

async function run() {
  if (durations.isEmpty || periods.isEmpty) {
    throw new Error(words.make.noLayers);
  }
  if (!draft.study) {
    throw new Error(words.make.noFiles);
  }
  await draft.save();
  await watch.start("make/run", { study: draft.study });
}

export function start() {
  byId("make-limit").textContent = options.limit;
  byId("make-form").onsubmit = (event) => event.preventDefault();
  byId("make-run").onclick = () => enqueue(run);
  byId("make-sample").onclick = () => enqueue(async () => {
    await open((await post("make/sample")).study);
    byId("make-run").focus();
  });
  listenToFiles((picked) => enqueue(() => thenRefresh(async () => {
    const files = await picked;
    if (files.length > 0) {
      await draft.create(field("make-name").value);
      showName();
      await upload(draft.study, files, options);
    }
  })));
  byId("make-name").onchange = () => enqueue(async () => {
    if (draft.study) {
      const renamed = post("make/rename", { study: draft.study, name: field("make-name").value });
      await renamed.then(({ study }) => draft.study = study).finally(showName);
    }
  });
  byId("make-state").onchange = () => {
    draft.form.state = field("make-state").value || null;
    chosen = "";
    enqueue(() => thenRefresh(() => draft.save()));
  };
  byId("make-durations").onchange = byId("make-periods").onchange = () => {
    Object.assign(draft.form.choices, { durations: durations.value, return_periods: periods.value });
    enqueue(() => draft.save());
  };
  byId("make-advanced").onchange = ({ target }) => {
    const { name, value } = /** @type {HTMLInputElement} */ (target);
    draft.form.choices[name] = value;
    enqueue(() => thenRefresh(() => draft.save()));
  };
}

/** With no study named, it goes on with the one that is being made, or was left unfinished. @param {URLSearchParams} state */
export async function show(state) {
  /** @type {{ name: string, made: string | null, isRunning: boolean, hasForm: boolean }[]} */
  const studies = (await get("studies")).filter((/** @type {{ hasForm: boolean }} */ study) => study.hasForm);
  const latest = studies.find(({ isRunning }) => isRunning) ?? studies.find(({ made }) => !made);
  const wanted = state.get("study") ?? latest?.name;
  await enqueue(() => open(studies.find(({ name }) => name === wanted)?.name ?? ""));
}
