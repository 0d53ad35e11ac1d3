// The web atlas's map, as a part of any screen:
//   const view = new MapView(byId("make-map"));
//   view.show(await get("make/scene", { study: "Colima", path: "zonas.shp" }));
import { request } from "../api.js";
import { make } from "../dom.js";
import { words } from "../words.js";
import { mapTools } from "./atlas.js";

/** @typedef {import("./atlas.js").Scene} Scene */

/** A town that is sought is shown with some 150 km around it. */
const CLOSE_METRES_PER_PIXEL = 400;

/** Closer than this, towns are named in place of areas. */
const TOWN_METRES_PER_PIXEL = 1200;
const TOWN_SPACING = { x: 130, y: 70 };
const MOST_TOWN_LETTERS = 26;
const MOST_SCALE_PIXELS = 110;

export class MapView {
  /**
   * @param {HTMLElement} element It is filled. Its owner gives it a height.
   * @param {(place: Degrees) => void} choose Hears of a click, or of Enter.
   */
  constructor(element, choose = () => {}) {
    this.choose = choose;
    /** @type {{ scene: Scene, tools: ReturnType<typeof mapTools>, map: AtlasMap } | null} */
    this.shown = null;
    /** @type {Degrees | null} */
    this.marker = null;
    /** The keys of the gauges that stand out. @type {string[]} */
    this.marked = [];
    /** The rings of a basin, which is drawn in place of the marker. @type {Degrees[][]} */
    this.outline = [];
    this.canvas = make("canvas");
    this.legend = make("div", { className: "map-legend", hidden: true });
    this.caption = make("p", { className: "map-caption" });
    this.scale = make("span", { className: "map-scale", hidden: true });
    this.credit = make("span", { className: "map-credit", hidden: true }, words.map.credit);
    this.failure = make("p", { className: "error", role: "alert" });
    /** @param {string} sign @param {string} title @param {(map: AtlasMap) => void} act */
    const button = (sign, title, act) =>
      make("button", { type: "button", title, ariaLabel: title, onclick: () => this.shown && act(this.shown.map) }, sign);
    const zoom = make("div", { className: "map-zoom" },
      button("+", words.map.zoomIn, (map) => map.zoom(2)),
      button("−", words.map.zoomOut, (map) => map.zoom(0.5)),
      button("", words.map.whole, (map) => map.showAll()));
    element.classList.add("map");
    const crosshair = make("div", { className: "map-crosshair" });
    element.prepend(this.canvas, crosshair, zoom, this.caption, this.legend, this.scale, this.credit, this.failure);
  }

  /**
   * The view stays where it was if the scene covers the same ground.
   * @param {Scene} scene @param {string} caption What the colours are of.
   */
  show(scene, caption = "") {
    const before = this.shown;
    const tools = mapTools(catalogueOf(scene));
    const canvas = make("canvas", { tabIndex: 0, role: "application", ariaLabel: words.map.controls });
    this.canvas.replaceWith(canvas);
    this.canvas = canvas;
    this.failure.textContent = "";
    const towns = scene.towns.filter((town) => town.key.length <= MOST_TOWN_LETTERS)
      .map((town) => ({ key: town.key, cell: tools.cellOf(town) }));
    const layer = /** @type {Layer} */ ({ id: "shading", source: "shading", legend: 0, factor: 1 });
    const map = new tools.AtlasMap(canvas, layer, {
      overlay: (context, view, toPage) => {
        const marked = this.marked.flatMap((key) => tools.GAUGES[scene.gauges.findIndex((gauge) => gauge.key === key)] ?? []);
        tools.drawOutlines(context, view, toPage, undefined);
        tools.drawGauges(context, view, toPage, marked.map((gauge) => ({ gauge, kilometres: 0 })));
        this.credit.hidden = towns.length === 0 || map.metresPerPixel > TOWN_METRES_PER_PIXEL;
        if (this.credit.hidden) {
          tools.drawNames(context, view, toPage);
        } else {
          drawTowns(context, towns.map(({ key, cell }) => ({ key, at: toPage.transformPoint(cell) })), tools.drawLabel);
        }
        if (this.outline.length > 0) {
          drawBasin(context, this.outline.map((ring) => ring.map((point) => toPage.transformPoint(tools.cellOf(point)))));
        } else if (this.marker) {
          tools.drawMarker(context, toPage.transformPoint(tools.cellOf(this.marker)));
        }
      },
      drawn: () => this.showScale(),
      failed: () => {
        this.failure.textContent = words.map.failed;
      },
    });
    tools.listenToCanvas(map, (cell) => this.choose(tools.degreesOf(cell)));
    if (before && JSON.stringify(before.scene.grid) === JSON.stringify(scene.grid)) {
      map.moveTo(before.map.centre, before.map.metresPerPixel);
    }
    this.shown = { scene, tools, map };
    this.caption.textContent = caption;
    this.showLegend(scene.shading?.legend);
  }

  /**
   * @param {Degrees | null} place
   * @param {string[]} gauges The keys of those to number, in order.
   * @param {Degrees[][]} outline That of the basin whose centre the place is.
   */
  mark(place, gauges = [], outline = []) {
    this.outline = outline;
    this.marker = place;
    this.marked = gauges;
    this.shown?.map.redraw();
  }

  /** @param {Degrees} place */
  isShowing(place) {
    if (!this.shown) {
      return false;
    }
    const { map, tools } = this.shown;
    const [first, last] = [map.cellAt(0, 0), map.cellAt(this.canvas.clientWidth, this.canvas.clientHeight)];
    const { x, y } = tools.cellOf(place);
    return x > first.x && x < last.x && y > first.y && y < last.y;
  }

  /** @param {Degrees} place */
  goTo(place) {
    if (this.shown) {
      const { map, tools } = this.shown;
      map.moveTo(tools.cellOf(place), Math.min(map.metresPerPixel, CLOSE_METRES_PER_PIXEL));
    }
  }

  /** Shows all of some points, with ground around them. @param {Degrees[]} points */
  frame(points) {
    if (this.shown) {
      const cells = points.map(this.shown.tools.cellOf);
      const [columns, rows] = [cells.map(({ x }) => x), cells.map(({ y }) => y)].map((all) => all.sort((a, b) => a - b));
      const box = { left: columns[0], right: columns[cells.length - 1], top: rows[0], bottom: rows[cells.length - 1] };
      this.shown.map.show(box, 0.6);
    }
  }

  /** @param {Pick<Legend, "heading" | "labels" | "colours"> | undefined} legend */
  showLegend(legend) {
    this.legend.hidden = !legend;
    const classes = legend?.labels.map((label, index) => {
      const swatch = make("i");
      swatch.style.background = legend.colours[index];
      return make("li", {}, swatch, label);
    });
    this.legend.replaceChildren(make("b", {}, legend?.heading ?? ""), make("ul", {}, ...classes ?? []));
  }

  showScale() {
    const metresPerPixel = this.shown?.map.metresPerPixel ?? 1;
    const most = MOST_SCALE_PIXELS * metresPerPixel;
    const decade = 10 ** Math.floor(Math.log10(most));
    const metres = decade * ([5, 2].find((round) => round * decade <= most) ?? 1);
    this.scale.hidden = false;
    this.scale.style.width = `${metres / metresPerPixel}px`;
    this.scale.textContent = metres < 1000 ? `${metres} m` : `${metres / 1000} km`;
  }
}

/** @param {CanvasRenderingContext2D} context @param {DOMPoint[][]} rings */
function drawBasin(context, rings) {
  const path = new Path2D(rings.map((ring) => `M${ring.map(({ x, y }) => `${x} ${y}`).join("L")}Z`).join(""));
  for (const [strokeStyle, lineWidth] of [["#fff", 5.5], ["#c2410c", 2.5]]) {
    Object.assign(context, { strokeStyle, lineWidth, lineJoin: "round" });
    context.stroke(path);
  }
}

/**
 * Names each town in view that no greater one is near.
 * @param {CanvasRenderingContext2D} context
 * @param {{ key: string, at: DOMPoint }[]} towns The greatest first.
 * @param {typeof drawLabel} label
 */
function drawTowns(context, towns, label) {
  const { clientWidth, clientHeight } = context.canvas;
  /** @type {DOMPoint[]} */
  const taken = [];
  for (const { key, at } of towns.filter(({ at }) => at.x > 0 && at.x < clientWidth && at.y > 0 && at.y < clientHeight)) {
    if (taken.every((other) => Math.abs(other.x - at.x) > TOWN_SPACING.x || Math.abs(other.y - at.y) > TOWN_SPACING.y)) {
      taken.push(at);
      label(context, "•", at.x, at.y);
      label(context, key, at.x, at.y - 14);
    }
  }
}

/**
 * As much of an atlas's catalogue as its map reads.
 * @param {Scene} scene
 */
function catalogueOf({ grid, shading, areas, gauges }) {
  return {
    grid,
    areas,
    gauges,
    legends: [shading?.legend],
    sources: shading ? [{ ...shading, id: "shading", tiles: grid.tiles }] : [],
    fetchTile: async (/** @type {string} */ key) => (await request(`${shading?.tiles}&tile=${key.split("/")[1]}`)).text(),
  };
}
