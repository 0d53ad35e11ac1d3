// The server joins the web atlas's scripts into atlas.js: see Maps/AtlasScripts.cs.

/** What Maps/Scene.cs sends. */
export interface Scene {
  grid: Omit<typeof CATALOGUE.grid, "cellSizes"> & { tiles: string[] };
  shading: { tiles: string; isLogarithmic: boolean; step: number; legend: Omit<Legend, "name" | "unit"> } | null;
  areas: Pick<Area, "name" | "x" | "y" | "room" | "rings">[];
  gauges: (Degrees & { key: string })[];
  towns: (Degrees & { key: string })[];
}

export function mapTools(catalogue: object): {
  AtlasMap: typeof AtlasMap;
  listenToCanvas: typeof listenToCanvas;
  cellOf: typeof cellOf;
  degreesOf: typeof degreesOf;
  drawOutlines: typeof drawOutlines;
  drawNames: typeof drawNames;
  drawLabel: typeof drawLabel;
  drawGauges: typeof drawGauges;
  drawMarker: typeof drawMarker;
  GAUGES: typeof GAUGES;
};

export function curveTools(catalogue: object): { drawCurves: typeof drawCurves };

export const listenToSuggestions: typeof globalThis.listenToSuggestions;
