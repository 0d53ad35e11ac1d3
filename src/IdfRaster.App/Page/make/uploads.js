// Files that are dropped or picked, and their way to the server.
import { addressOf, post, request } from "../api.js";
import { byId } from "../dom.js";
import { askAbout } from "../runs/parts.js";
import { words } from "../words.js";

/**
 * @typedef {{ path: string, file: File }} Picked
 * @typedef {(files: Promise<Picked[]>) => unknown} Take
 */

/** @param {FileSystemEntry} entry @returns {Promise<Picked[]>} */
async function filesUnder(entry) {
  if (entry.isFile) {
    const file = await new Promise((resolve, reject) => /** @type {FileSystemFileEntry} */ (entry).file(resolve, reject));
    return [{ path: entry.fullPath.slice(1), file }];
  }
  const reader = /** @type {FileSystemDirectoryEntry} */ (entry).createReader();
  const found = [];
  // A reader gives a hundred at a time.
  for (;;) {
    /** @type {FileSystemEntry[]} */
    const some = await new Promise((resolve, reject) => reader.readEntries(resolve, reject));
    if (some.length === 0) {
      return found;
    }
    found.push(...(await Promise.all(some.map(filesUnder))).flat());
  }
}

/** @param {File} file */
function picked(file) {
  return { path: file.webkitRelativePath || file.name, file };
}

/** @param {HTMLElement} button @param {HTMLInputElement} input A hidden one. @param {Take} take */
export function listenToPicks(button, input, take) {
  button.onclick = () => input.click();
  input.onchange = () => {
    take(Promise.resolve([...input.files ?? []].map(picked)));
    input.value = "";
  };
}

/** @param {HTMLElement} target It has the class "dragging" while files are over it. @param {Take} take */
export function listenToDrops(target, take) {
  target.ondragover = (event) => {
    event.preventDefault();
    target.classList.add("dragging");
  };
  target.ondragleave = () => target.classList.remove("dragging");
  target.ondrop = (event) => {
    event.preventDefault();
    target.classList.remove("dragging");
    const items = [...event.dataTransfer?.items ?? []].filter((item) => item.kind === "file").map((item) => {
      const entry = item.webkitGetAsEntry();
      return entry ? filesUnder(entry) : [picked(/** @type {File} */ (item.getAsFile()))];
    });
    take(Promise.all(items).then((all) => all.flat()));
  };
}

/** Adds the files that were sent, once it is clear what to do with any namesakes. @param {string} study @param {string} id */
async function finish(study, id) {
  const { taken } = await post("make/upload/finish", { study, id });
  if (taken.length > 0) {
    const answers = [{ value: "keepboth", label: words.make.keepBoth }, { value: "replace", label: words.make.replace }];
    const same = await askAbout({ title: words.make.sameName, files: taken, help: words.make.sameNameHelp, answers });
    await post(same ? "make/upload/finish" : "make/upload/discard", { study, id, same });
  }
}

/**
 * Sends the files, which join the study together or not at all. Any that are too large are left out, and thrown at the end.
 * @param {string} study @param {Picked[]} files @param {{ mostBytes: number, limit: string }} limit
 */
export async function upload(study, files, { mostBytes, limit }) {
  const visible = files.filter(({ path }) => !/(^|\/)(\.|~\$|Thumbs\.db$|desktop\.ini$)/.test(path));
  // A browser shows no answer that comes before it has sent everything.
  const large = visible.filter(({ file }) => file.size > mostBytes);
  const sent = visible.filter(({ file }) => file.size <= mostBytes);
  const { id } = await post("make/upload", { study, files: sent.length });
  for (const [index, { path, file }] of sent.entries()) {
    byId("make-copying").textContent = `${words.make.copying} ${index + 1}/${sent.length}: ${path}`;
    await request(addressOf("make/file", { study, id, path }), { method: "PUT", body: file }).catch((cause) => {
      throw new Error(`${path}: ${cause.message}`, { cause });
    });
  }
  byId("make-copying").textContent = "";
  await finish(study, id);
  if (large.length > 0) {
    throw new Error(large.map(({ path }) => `${path}: ${words.make.tooLarge} ${limit}.`).join("\n"));
  }
}
