// The study that is being filled in. The server keeps it: the page sends each edit alone, and shows what it gets back.
import { get, post } from "../api.js";

/**
 * @typedef {Record<string, string>} FileChoice Its use, its period, and settings by their keys in study.toml.
 * @typedef {{ add?: string[], remove?: string[] }} ListEdit
 * @typedef {{ state?: string, choices?: Record<string, string>, files?: Record<string, FileChoice> }} FormEdit
 * @typedef {{ form?: FormEdit, lists?: Record<string, ListEdit> }} Edit
 */

/**
 * As Studies/MakeEndpoints.cs sends it.
 * @typedef {object} Form
 * @property {string} state
 * @property {Record<string, string>} choices
 * @property {Record<string, string[] | undefined>} lists
 * @property {{ label: string, value: string }[]} others The choices that no control shows.
 * @property {boolean} isSample
 * @property {string} cutUpload
 */

/**
 * A file, or several like tables, as Studies/InputView.cs sends them.
 * @typedef {object} Entry
 * @property {string} title
 * @property {string[]} paths
 * @property {string} kind
 * @property {string} use
 * @property {import("../runs/parts.js").Option[]} uses
 * @property {Record<string, string | undefined>} choice
 * @property {string} problem
 * @property {string[]} warnings
 * @property {{ label: string, value: string }[]} facts
 * @property {string[]} periods Those that it states, or that its name holds.
 * @property {{ name: string, sample: string | null, role: string }[]} fields
 * @property {{ heading: string, meaning: string }[]} columns
 */

export class Draft {
  /** @param {string} study Empty until it has a folder. */
  constructor(study) {
    this.study = study;
    /** @type {Form} */
    this.form = { state: "", choices: {}, lists: {}, others: [], isSample: false, cutUpload: "" };
    /** @type {{ entries: Entry[], unused: import("../runs/parts.js").Unused[] }} */
    this.files = { entries: [], unused: [] };
  }

  /** @param {string} name For its folder, if it has none yet. */
  async create(name) {
    this.study ||= (await post("make/new", { name })).study;
  }

  /** @param {Edit} edit */
  async edit(edit) {
    await post("make/form", { study: this.study, ...edit });
  }

  async readForm() {
    this.form = this.study ? await get("make/form", { study: this.study }) : this.form;
  }

  async readFiles() {
    this.files = this.study ? await get("make/files", { study: this.study }) : this.files;
  }
}
