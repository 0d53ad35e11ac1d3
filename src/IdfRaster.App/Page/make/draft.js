// The study that is being filled in. The server keeps it, and says what its files are.
import { get, post } from "../api.js";

/**
 * @typedef {{ use?: string, period?: string, columns?: string }} FileChoice
 * @typedef {{ state: string | null, choices: Record<string, string>, files: Record<string, FileChoice> }} Form
 */

/**
 * A file, or several like tables, as Studies/InputView.cs sends them.
 * @typedef {object} Entry
 * @property {string} title
 * @property {string[]} paths
 * @property {string} kind
 * @property {string} use
 * @property {import("../runs/parts.js").Option[]} uses
 * @property {string} problem
 * @property {string[]} warnings
 * @property {{ label: string, value: string }[]} facts
 * @property {number | null} period The one that it states, or that its name holds.
 * @property {boolean} isPlaced
 * @property {{ name: string, sample: string | null, role: string }[]} fields
 * @property {{ heading: string, meaning: string }[]} columns
 */

export class Draft {
  constructor() {
    /** Empty until it has a folder. */
    this.study = "";
    /** @type {Form} */
    this.form = { state: null, choices: {}, files: {} };
    /** @type {Entry[]} */
    this.entries = [];
  }

  /** @param {string} study Empty for a new one. */
  static async open(study) {
    const draft = new Draft();
    draft.study = study;
    if (study) {
      draft.form = await get("make/form", { study });
    }
    return draft;
  }

  /** @param {string} name For its folder, if it has none yet. */
  async create(name) {
    if (!this.study) {
      this.study = (await post("make/new", { name })).study;
      await this.save();
    }
  }

  async save() {
    if (this.study) {
      await post("make/form", { study: this.study, form: this.form });
    }
  }

  async inspect() {
    this.entries = this.study ? await get("make/files", { study: this.study }) : [];
  }

  /** @param {Entry} entry @param {FileChoice} choice */
  choose(entry, choice) {
    for (const path of entry.paths) {
      this.form.files[path] = { ...this.form.files[path], ...choice };
    }
  }

  /** @param {Entry} entry */
  choiceOf(entry) {
    return this.form.files[entry.paths[0]] ?? {};
  }

  /** A correction of one file is tried on all, and must not change what the others were guessed to be. */
  keepGuesses() {
    for (const entry of this.entries.filter(({ use }) => use !== "none")) {
      this.choose(entry, { use: this.choiceOf(entry).use ?? entry.use });
    }
  }

  /** @param {Entry} entry */
  async remove(entry) {
    await post("make/remove", { study: this.study, paths: entry.paths });
    this.form.files = Object.fromEntries(Object.entries(this.form.files).filter(([path]) => !entry.paths.includes(path)));
    await this.save();
  }
}
