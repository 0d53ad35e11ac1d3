// The dialog that chooses a basin, and the files that are dropped for one.
import { addressOf, get, request } from "../api.js";
import { attempt, byId, field, make } from "../dom.js";
import { listenToDrops, listenToPicks } from "../make/uploads.js";
import { words } from "../words.js";

/** What Asking/BasinFiles.cs sends. @typedef {{ basin: string, layer: string, name: string, drop: string }} BasinFile */
/** @typedef {{ basin: string, layer: string, polygon: string, crs: string, reduction: string }} Basin */

const ALL = "all";

const dialog = /** @type {HTMLDialogElement} */ (byId("ask-basins"));
const form = /** @type {HTMLFormElement} */ (byId("ask-basin-form"));
const [fileChoice, polygonChoice] =
  ["ask-basin-file", "ask-polygon"].map((id) => /** @type {HTMLSelectElement} */ (byId(id)));

/** @type {BasinFile[]} */
let files = [];
let listings = 0;

/** @param {() => Promise<unknown>} work */
function run(work) {
  return attempt(byId("ask-basin-error"), form, work);
}

/** @returns {Basin} */
function chosen() {
  const { basin, layer } = files[fileChoice.selectedIndex];
  const polygon = polygonChoice.value === ALL ? "" : polygonChoice.value;
  return { basin, layer, polygon, crs: field("ask-crs").value.trim(), reduction: field("ask-reduction").value.trim() };
}

/**
 * Lists the chosen file's polygons, and returns how many there are. Several are never joined unasked.
 * @param {string} wanted
 */
async function listPolygons(wanted = "") {
  const listing = ++listings;
  polygonChoice.replaceChildren();
  byId("ask-basin-choices").hidden = files.length === 0;
  byId("ask-use-basin").hidden = files.length === 0;
  if (files.length === 0) {
    return 0;
  }

  byId("ask-remove-basin").hidden = files[fileChoice.selectedIndex].drop === "";
  const { basin, layer, crs } = chosen();
  const reply = get("ask/polygons", { basin, layer, crs });
  await reply.catch(() => null);
  if (listing !== listings) {
    return 0;
  }

  /** @type {{ number: number, name: string }[]} */
  const polygons = await reply;
  const several = [
    ["", words.ask.choosePolygon], [ALL, words.ask.allPolygons],
    ...polygons.sort((first, second) => first.name.localeCompare(second.name, undefined, { numeric: true }))
      .map(({ number, name }) => [String(number), name]),
  ];
  const options = polygons.length === 1 ? [[ALL, polygons[0].name]] : several;
  polygonChoice.replaceChildren(...options.map(([value, name]) => make("option", { value, selected: value === wanted }, name)));
  return polygons.length;
}

/** @param {string} source @param {(file: BasinFile) => boolean} isWanted */
async function listFiles(source, isWanted) {
  files = await get("ask/basins", { source });
  fileChoice.replaceChildren(...files.map((file) => make("option", {}, file.name)));
  fileChoice.selectedIndex = Math.max(0, files.findIndex(isWanted));
}

/** @param {string} drop */
function remove(drop) {
  return request(addressOf("ask/basins", { drop }), { method: "DELETE" });
}

/**
 * Sends files, and returns whether they hold just one polygon.
 * @param {import("../make/uploads.js").Picked[]} picked @param {string} source
 */
async function send(picked, source) {
  const drop = new Date().toISOString().replace(/\D/g, "");
  const isNew = (/** @type {BasinFile} */ file) => file.drop === drop;
  try {
    for (const { path, file } of picked) {
      await request(addressOf("ask/basins", { drop, path }), { method: "PUT", body: file });
    }
    await listFiles(source, isNew);
    if (!files.some(isNew)) {
      throw new Error(words.ask.noBasinFile);
    }
  } catch (error) {
    await remove(drop);
    await listFiles(source, isNew);
    await listPolygons().catch(() => null);
    throw error;
  }
  return await listPolygons() === 1 && files.filter(isNew).length === 1;
}

export function closeBasins() {
  dialog.close();
}

/**
 * @param {() => Basin & { source: string }} present The question on the page.
 * @param {(basin: Basin) => void} ask
 */
export function listenToBasins(present, ask) {
  /** @param {{ crs: string, reduction: string }} choices */
  const open = ({ crs, reduction }) => {
    field("ask-crs").value = crs;
    field("ask-reduction").value = reduction;
    polygonChoice.replaceChildren();
    dialog.showModal();
  };

  /** @param {Promise<import("../make/uploads.js").Picked[]>} picking */
  const take = (picking) => run(async () => {
    const picked = await picking;
    if (picked.length > 0) {
      open({ crs: "", reduction: "" });
      if (await send(picked, present().source)) {
        ask(chosen());
      }
    }
  });

  listenToDrops(byId("ask"), take);
  listenToPicks(byId("ask-add-basin"), field("ask-basin-input"), take);
  byId("ask-basin").onclick = () => run(async () => {
    const now = present();
    open(now);
    await listFiles(now.source, (file) => file.basin === now.basin && file.layer === now.layer);
    await listPolygons(files[fileChoice.selectedIndex]?.basin === now.basin ? now.polygon || ALL : "");
  });
  fileChoice.onchange = () => {
    field("ask-crs").value = "";
    run(listPolygons);
  };
  byId("ask-crs").onchange = () => run(() => listPolygons(polygonChoice.value));
  byId("ask-remove-basin").onclick = () => confirm(words.ask.removeBasinQuestion) && run(async () => {
    await remove(files[fileChoice.selectedIndex].drop);
    await listFiles(present().source, () => true);
    await listPolygons();
  });
  byId("ask-close-basins").onclick = closeBasins;
  form.onsubmit = (event) => {
    event.preventDefault();
    // A CRS that was typed a moment ago may be what lets the file be read.
    run(async () => {
      if ((polygonChoice.length > 0 || await listPolygons() > 0) && form.reportValidity()) {
        ask(chosen());
      }
    });
  };
}
