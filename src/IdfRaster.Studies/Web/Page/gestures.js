// Moves the map by mouse, touch and keyboard.
"use strict";
/* exported listenToGestures */

/** A pointer that travels no farther than this, in pixels, has chosen a place. */
const TAP_PIXELS = 6;
const ARROW_PIXELS = 60;

/**
 * @param {AtlasMap} map
 * @param {(cell: Cell) => void} choose
 */
function listenToGestures(map, choose) {
  listenToCanvas(map, choose);
  byId("zoom-in").onclick = () => map.zoom(2);
  byId("zoom-out").onclick = () => map.zoom(0.5);
  byId("whole").onclick = () => map.showAll();
}

/** @param {AtlasMap} map @param {(cell: Cell) => void} choose */
function listenToCanvas(map, choose) {
  listenToPointers(map, choose);
  listenToKeys(map, choose);
  map.canvas.addEventListener("wheel", (event) => {
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30);
    map.zoom(2 ** clamp(-pixels / 240, -1, 1), event.offsetX, event.offsetY);
  }, { passive: false });
}

/** @param {AtlasMap} map @param {(cell: Cell) => void} choose */
function listenToPointers(map, choose) {
  const { canvas } = map;
  /** @type {Map<number, { x: number, y: number }>} */
  const pointers = new Map();
  let travelled = 0;

  /** The middle of one or two fingers, and the distance between them. */
  const grip = () => {
    const [first, second = first] = pointers.values();
    return { x: (first.x + second.x) / 2, y: (first.y + second.y) / 2, span: Math.hypot(first.x - second.x, first.y - second.y) };
  };

  canvas.onpointerdown = (event) => {
    if (event.button === 0) {
      canvas.setPointerCapture(event.pointerId);
      pointers.set(event.pointerId, { x: event.offsetX, y: event.offsetY });
      travelled = pointers.size > 1 ? Infinity : 0;
    }
  };
  canvas.onpointermove = (event) => {
    if (!pointers.has(event.pointerId)) {
      return;
    }
    const before = grip();
    pointers.set(event.pointerId, { x: event.offsetX, y: event.offsetY });
    const after = grip();
    travelled += Math.hypot(after.x - before.x, after.y - before.y);
    canvas.classList.toggle("dragged", travelled > TAP_PIXELS);
    map.pan(after.x - before.x, after.y - before.y);
    if (before.span > 0 && after.span > 0) {
      map.zoom(after.span / before.span, after.x, after.y);
    }
  };
  canvas.onpointerup = canvas.onpointercancel = (event) => {
    canvas.classList.remove("dragged");
    if (pointers.delete(event.pointerId) && event.type === "pointerup" && travelled <= TAP_PIXELS) {
      choose(map.cellAt(event.offsetX, event.offsetY));
    }
  };
}

/** @param {AtlasMap} map @param {(cell: Cell) => void} choose */
function listenToKeys(map, choose) {
  map.canvas.onkeydown = (event) => {
    const step = event.shiftKey ? ARROW_PIXELS / 10 : ARROW_PIXELS;
    /** @type {Record<string, (() => void) | undefined>} */
    const actions = {
      "ArrowLeft": () => map.pan(step, 0),
      "ArrowRight": () => map.pan(-step, 0),
      "ArrowUp": () => map.pan(0, step),
      "ArrowDown": () => map.pan(0, -step),
      "+": () => map.zoom(2),
      "=": () => map.zoom(2),
      "-": () => map.zoom(0.5),
      "Home": () => map.showAll(),
      "Enter": () => choose(map.centre),
      " ": () => choose(map.centre),
    };
    const action = actions[event.key];
    if (action && !event.ctrlKey && !event.metaKey && !event.altKey) {
      event.preventDefault();
      action();
    }
  };
}
