// The list of a study's files, and the chosen one's reading and corrections.
import { byId, make } from "../dom.js";
import { factsOf, holdsTyping, itemsOf, listOf, refill, showValue } from "../runs/parts.js";
import { words } from "../words.js";

/**
 * @typedef {import("./draft.js").Entry} Entry
 * @typedef {import("./draft.js").FileChoice} FileChoice
 * @typedef {import("../runs/parts.js").Option} Option
 * @typedef {Option & { isOfRain: boolean }} Role
 * @typedef {object} Actions
 * @property {(entry: Entry) => void} select
 * @property {(entry: Entry, choice: FileChoice) => void} correct
 * @property {(entry: Entry) => void} remove
 */

const UNITS = [
  { value: "", label: words.make.asStated },
  ...["mm", "cm", "m"].map((unit) => ({ value: unit, label: unit })),
  { value: "in", label: words.make.inches },
  { value: "mm/10", label: words.make.tenths },
];

/** The choice that names the field for each use, and the role of the field that is taken without it. */
const FIELDS = new Map([
  ["r", { key: "r_field", label: words.setting.rField, role: "r" }],
  ["rain", { key: "isohyet_field", label: words.setting.isohyetField, role: "isohyetdepth" }],
  ["municipalities", { key: "name_field", label: words.setting.nameField, role: "name" }],
]);

/** @param {Entry} entry */
function badge({ problem, warnings, use }) {
  if (problem) {
    return make("small", { className: "error" }, use === "none" ? words.make.unread : words.make.problem);
  }
  return warnings.length > 0 ? make("small", { className: "caution" }, words.make.hasWarnings) : "";
}

/** @param {Entry[]} entries @param {Entry | undefined} chosen @param {Actions} actions */
export function showList(entries, chosen, actions) {
  const rows = entries.map((entry, index) => {
    const name = make("button", { type: "button", id: `make-file-${index}` }, entry.title, " ", badge(entry));
    name.ariaPressed = String(entry === chosen);
    name.onclick = () => actions.select(entry);
    const use = listOf(`make-use-${index}`, entry.uses, entry.use);
    use.ariaLabel = `${words.make.use} ${entry.title}`;
    use.onchange = () => {
      actions.select(entry);
      actions.correct(entry, { use: use.value });
    };
    return make("li", {}, name, use);
  });
  refill(byId("make-files"), rows);
}

/** @param {string} label @param {HTMLInputElement | HTMLSelectElement} control @param {(value: string) => void} set */
function labelled(label, control, set) {
  control.onchange = () => set(control.value);
  return make("label", { className: "field" }, label, control);
}

/** A list for each column of a table. @param {Entry} entry @param {Role[]} roles @param {Actions} actions */
function columnControls(entry, roles, actions) {
  const pairs = (entry.choice.columns ?? "").split(/[,;] *(?=[\w-]+=)/).filter(Boolean);
  const chosen = new Map(pairs.map((pair) => [pair.slice(pair.indexOf("=") + 1), pair.split("=")[0]]));
  return entry.columns.map(({ heading, meaning }, index) => {
    const own = chosen.has(heading) || !meaning ? words.make.automatic : `(${meaning})`;
    const list = listOf(`make-column-${index}`, [{ value: "", label: own }, ...roles], chosen.get(heading));
    return labelled(`${words.make.column} ${heading}`, list, (role) => {
      chosen.set(heading, role);
      const given = [...chosen].filter(([, itsRole]) => itsRole);
      // Records read as a catalogue until their rain is named, so the use is not guessed again on the way.
      const hasRain = given.some(([, itsRole]) => roles.some(({ value, isOfRain }) => value === itsRole && isOfRain));
      const use = entry.choice.use === "none" || (entry.use === "catalogue" && !hasRain) ? entry.use : "gauges";
      actions.correct(entry, { use, columns: given.map(([column, itsRole]) => `${itsRole}=${column}`).join(",") });
    });
  });
}

/** @param {Entry} entry @param {Role[]} roles @param {Actions} actions */
function controlsOf(entry, roles, actions) {
  /** @param {string} label @param {string} key @param {Option[] | { placeholder?: string, inputMode?: string }} kind */
  const choice = (label, key, kind) => {
    const id = `make-${key}`;
    const control = Array.isArray(kind) ? listOf(id, kind, "") : make("input", { id, ...kind });
    showValue(control, entry.choice[key] ?? "");
    // A correction may let a file be told for the first time, but must not change the use that it has.
    const use = entry.use === "none" ? entry.choice.use ?? "" : entry.use;
    return labelled(label, control, (text) => actions.correct(entry, { use, [key]: text }));
  };

  const controls = columnControls(entry, roles, actions);
  const field = FIELDS.get(entry.use);
  if (field && entry.fields.length > 0) {
    const taken = entry.choice[field.key] ? undefined : entry.fields.find(({ role }) => role === field.role)?.name;
    const names = entry.fields.map(({ name, sample }) => ({ value: name, label: `${name} (${sample?.slice(0, 30) ?? ""})` }));
    const own = { value: "", label: taken ? `${words.make.automatic}: ${taken}` : words.make.automatic };
    controls.push(choice(field.label, field.key, [own, ...names]));
  }
  if (entry.use === "area" && entry.fields.length > 0) {
    const [{ name, sample }] = entry.fields;
    controls.push(choice(words.setting.where, "where", { placeholder: `${name}=${sample ?? ""}` }));
  }
  if (entry.use === "rain") {
    controls.push(choice(words.make.period, "period", { placeholder: entry.periods.join("; "), inputMode: "decimal" }));
  }
  // An agency's own format has no columns, and its unit is fixed.
  if (entry.use === "rain" || (entry.use === "gauges" && entry.columns.length > 0)) {
    controls.push(choice(words.make.unit, "units", UNITS));
  }
  if (entry.kind !== "unreadable" || entry.choice.assume_crs) {
    const system = choice(words.make.system, "assume_crs", {});
    system.querySelector("input")?.setAttribute("list", "systems");
    controls.push(system);
  }
  return controls;
}

/** @param {Entry | undefined} entry @param {Role[]} roles @param {Actions} actions */
export function showDetails(entry, roles, actions) {
  byId("make-details").hidden = entry === undefined;
  // A box that is being typed in is not taken away. Its own change brings the next showing.
  if (entry && !holdsTyping(byId("make-details"))) {
    const remove = make("button", { type: "button", id: "make-remove", onclick: () => actions.remove(entry) }, words.make.remove);
    refill(byId("make-corrections"), [
      make("header", {}, make("h3", {}, entry.title), remove),
      make("p", { className: "error" }, entry.problem),
      make("ul", { className: "caution cautions" }, ...itemsOf(entry.warnings)),
      make("div", { className: "make-pairs" }, ...controlsOf(entry, roles, actions)),
      make("dl", { className: "facts" }, ...factsOf(entry.facts)),
    ]);
  }
}
