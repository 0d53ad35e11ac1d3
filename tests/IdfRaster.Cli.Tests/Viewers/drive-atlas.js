// Uses an atlas in headless Chromium as a reader would, and prints what it saw as JSON.
// usage: node drive-atlas.js INDEX.html SCENARIO [ARGUMENT...]
import { existsSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

/** @typedef {import("playwright-core").Page} Page */

const [index, scenario, ...given] = process.argv.slice(2);
const address = pathToFileURL(index).href;

function findChromium() {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const paths = ["chromium", "chromium-browser"].flatMap((name) => folders.map((folder) => join(folder, name)));
  return process.env.IDFRASTER_CHROMIUM ?? paths.find((path) => existsSync(path));
}

/** @param {Page} page */
async function settle(page) {
  await page.waitForFunction(() => !document.querySelector("[aria-busy=true]"));
}

/** @param {Page} page @param {string} hash */
async function open(page, hash) {
  await page.goto("about:blank");
  await page.goto(address + hash);
  await settle(page);
}

/**
 * The chosen place as the page shows it, and the colour of the map beside its marker.
 * @param {Page} page
 */
async function reading(page) {
  await settle(page);
  return page.evaluate(() => {
    const text = (/** @type {string} */ id) => document.getElementById(id)?.textContent;
    const texts = (/** @type {string} */ selector) => [...document.querySelectorAll(selector)].map((part) => part.textContent);
    const map = /** @type {HTMLCanvasElement} */ (document.getElementById("map"));
    const pixel = map.getContext("2d")?.getImageData(map.width / 2 + 14, map.height / 2, 1, 1).data ?? [];
    return {
      layer: text("layer-title"),
      name: text("place-name"),
      value: text("value"),
      meaning: text("value-meaning"),
      range: text("range"),
      cautions: texts("#flags li"),
      gauges: texts("#nearest li"),
      table: texts("#values td"),
      bands: document.querySelectorAll("#curves polygon").length,
      cells: document.querySelectorAll("#values td").length,
      curves: document.querySelectorAll("#curves polyline").length,
      colour: `#${[...pixel].slice(0, 3).map((channel) => channel.toString(16).padStart(2, "0")).join("")}`,
    };
  });
}

/** @param {Page} page */
async function downloadCsv(page) {
  const [download] = await Promise.all([page.waitForEvent("download"), page.click("#download")]);
  return readFileSync(await download.path(), "utf8");
}

/**
 * Does something, and returns the address once it has changed.
 * @param {Page} page @param {() => Promise<void>} action
 */
async function hashAfter(page, action) {
  await page.waitForFunction(() => location.hash.includes("view="));
  await page.waitForTimeout(400);
  const before = new URL(page.url()).hash;
  await action();
  await page.waitForFunction((old) => location.hash !== old, before);
  return new URL(page.url()).hash;
}

/** @type {Record<string, (page: Page, ...rest: string[]) => Promise<object>>} */
const SCENARIOS = {
  async click(page, place) {
    await open(page, `#view=${place},20`);
    const firstTiles = requests.filter((url) => url.includes("/tiles/")).map((url) => url.split("/tiles/")[1]);
    await page.click("#map");
    const depth = await reading(page);
    const hash = await hashAfter(page, async () => {
      await page.selectOption("#quantity", "intensity");
      await page.selectOption("#duration", "10");
      await page.selectOption("#period", "10");
    });
    const intensity = await reading(page);
    const csv = await downloadCsv(page);
    await page.waitForTimeout(400);
    await open(page, new URL(page.url()).hash);
    const shared = await reading(page);
    await page.selectOption("#quantity", "convectivity");
    return { firstTiles, depth, intensity, csv, hash, shared, r: await reading(page) };
  },

  async keyboard(page, ...queries) {
    await open(page, "");
    const found = [];
    for (const query of queries) {
      await page.fill("#query", "");
      await page.keyboard.type(query);
      const matches = await page.locator("#matches span").allTextContents();
      await page.keyboard.press("Enter");
      await page.keyboard.press("Enter");
      found.push({ matches, ...await reading(page) });
    }
    const panned = await hashAfter(page, () => page.keyboard.press("ArrowRight"));
    const zoomed = await hashAfter(page, () => page.keyboard.press("+"));
    return { title: await page.title(), heading: await page.textContent("h1"), found, panned, zoomed };
  },

  async phone(page, place) {
    await page.setViewportSize({ width: 360, height: 740 });
    await open(page, `#view=${place},20`);
    const box = /** @type {{ x: number, y: number }} */ (await page.locator("#map").boundingBox());
    const session = await page.context().newCDPSession(page);
    /** @param {"touchStart" | "touchMove" | "touchEnd"} type @param {number[]} offsets */
    const touch = (type, ...offsets) =>
      session.send(
        "Input.dispatchTouchEvent", { type, touchPoints: offsets.map((x) => ({ x: box.x + 180 + x, y: box.y + 180 })) });
    const pinched = await hashAfter(page, async () => {
      await touch("touchStart", -40, 40);
      await touch("touchMove", -80, 80);
      await touch("touchEnd");
    });
    await page.setViewportSize({ width: 360, height: 600 });
    await open(page, `#view=${place},20`);
    const [map, hint] = await Promise.all(["#map", "#hint"].map((selector) => page.locator(selector).boundingBox()));
    await page.tap("#map");
    const tapped = await reading(page);
    // It fails by running out of time if the value never comes wholly into view.
    await page.waitForFunction(() => Number(document.getElementById("reading")?.getBoundingClientRect().bottom) <= innerHeight);
    return { pinched, map, hint, tapped, width: await page.evaluate(() => document.documentElement.scrollWidth) };
  },

  /** Searches, takes the first match, and reads its three tables by the keyboard, its CSV and its address. */
  async search(page, ...queries) {
    const found = [];
    for (const query of queries) {
      await open(page, "");
      await page.fill("#query", query);
      const matches = await page.locator("#matches span").allTextContents();
      if (await page.locator("#matches button").count() === 0) {
        found.push({ matches });
        continue;
      }
      const hash = await hashAfter(page, () => page.keyboard.press("Enter"));
      const first = await reading(page);
      const tables = [first.table];
      for (let part = 1; part < 3 && await page.isVisible("#parts"); part++) {
        await page.locator("#parts :checked").press("ArrowRight");
        tables.push((await reading(page)).table);
      }
      const csv = await downloadCsv(page);
      await open(page, hash);
      found.push({ matches, ...first, tables, csv, shared: await reading(page) });
    }
    return { found, about: await page.textContent("#about") };
  },

  /** The colour of the map at a gauge, with the gauges on, off, and as the address then shares them. */
  async gauges(page, place) {
    const colour = async () => {
      await settle(page);
      return page.evaluate(() => {
        const map = /** @type {HTMLCanvasElement} */ (document.getElementById("map"));
        return map.getContext("2d")?.getImageData(map.width / 2, map.height / 2, 1, 1).data.join();
      });
    };
    await open(page, `#view=${place},20`);
    const on = await colour();
    const hash = await hashAfter(page, () => page.locator("#show-gauges").press("Space"));
    const off = await colour();
    await open(page, hash);
    return { on, off, shared: await colour() };
  },

  async changes(page) {
    await open(page, "");
    await page.click("#show-changes");
    const rows = await page.locator("#change-table tbody th").allTextContents();
    await page.locator("#change-table button").first().click();
    return { rows, visited: await reading(page), csv: await downloadCsv(page) };
  },

  /** What the page's own scripts make of each text of a table, given boxes that have data. */
  async positions(page, table, boxes) {
    await open(page, "");
    const texts = JSON.parse(readFileSync(table, "utf8")).map((/** @type {string[]} */ row) => row[0]);
    const meanings = await page.evaluate(`Promise.all(${JSON.stringify(texts)}.map(async (text) => {
      const hasData = async ({ latitude: y, longitude: x }) => ${boxes}.some(([w, s, e, n]) => x > w && y > s && x < e && y < n);
      const metres = readMetres(text);
      const { places, isSure } = metres ? await settleUtm(metres, hasData) : { places: [readPosition(text)], isSure: true };
      return !places[0] ? null : isSure ? [places[0].latitude, places[0].longitude] : places.map((place) => place.typed);
    }))`);
    return { meanings };
  },

  /** On a phone: opens a link, types UTM with no zone, chooses one, copies the link, and goes back. */
  async sharing(page, hash, utm) {
    const answerInView = () =>
      page.waitForFunction(() => Number(document.getElementById("reading")?.getBoundingClientRect().bottom) <= innerHeight);
    await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
    await page.setViewportSize({ width: 360, height: 600 });
    await open(page, hash);
    await answerInView();
    const first = await reading(page);
    await page.fill("#query", utm);
    await page.keyboard.press("Enter");
    await page.waitForSelector("#matches button:focus");
    const offered = await page.locator("#matches span").allTextContents();
    const unchosen = await reading(page);
    await page.locator("#matches button").last().click();
    const second = await reading(page);
    await answerInView();
    await page.click("#place .share button");
    await page.waitForSelector("#place .share p:not(:empty)");
    const link = await page.evaluate(() => navigator.clipboard.readText());
    await page.goBack();
    await page.waitForFunction((value) => document.getElementById("value")?.textContent === value, first.value);
    await open(page, new URL(link).hash);
    const shared = await reading(page);
    await open(page, "#layer=depth_20min_T20");
    return { first, offered, unchosen, second, shared, lacking: await page.locator("#no-layer:visible").textContent() };
  },

  async addresses(page, ...hashes) {
    const readings = [];
    for (const hash of hashes) {
      await open(page, hash);
      readings.push(await reading(page));
    }
    return { readings };
  },
};

/** @type {string[]} */
const requests = [];
/** @type {string[]} */
const errors = [];
const browser = await chromium.launch({ executablePath: findChromium(), args: ["--disable-gpu", "--disable-quic"] });
try {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 }, hasTouch: scenario === "phone" });
  page.setDefaultTimeout(90000);
  page.on("request", (request) => requests.push(request.url()));
  page.on("requestfailed", (request) => errors.push(`Failed: ${request.url()}`));
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  page.on("pageerror", (error) => errors.push(String(error)));
  page.on("dialog", (dialog) => {
    errors.push(`Dialog: ${dialog.message()}`);
    void dialog.dismiss();
  });
  const seen = await SCENARIOS[scenario](page, ...given);
  console.log(JSON.stringify({ ...seen, errors, network: requests.filter((url) => !/^(file|data|blob):/.test(url)) }));
} finally {
  await browser.close();
}
