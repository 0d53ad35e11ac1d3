// Reads UTM coordinates as people paste them. MetresText.cs and UtmSites.cs give the reasons for each rule, and the tests
// hold them and this to one table.
"use strict";
/* exported readMetres, settleUtm */

/** @typedef {{ x: number, y: number, zone: number | null, side: string }} Metres */
/** @typedef {Degrees & { typed: string, isSouth: boolean }} UtmPlace */

const UTM_BANDS = "cdefghjklmnpqrstuvwx";
const BAND_MARGIN = 0.5;

const METRES = (() => {
  const gap = "[ ,;:=/]*(?![ ,;:=/])";
  const whole = "([0-9]{4,8}|[0-9]{3}[ ,.][0-9]{3}|[0-9]{1,2}[ ,.'’´][0-9]{3}[ ,.][0-9]{3})";
  const labels = `${gap}(?:m(?![a-df-mo-z])\\.?${gap})?(?:(easting|northing|este|norte|east|north|[enxy])${gap})?`;
  const millions = [" ", ",", "\\."].map((mark) => `${mark}[0-9]{3}${mark}[0-9]{3}`).join("|");
  const zone = `(?:(?:(?:zona|zone|huso|z)[ :=]*)?([0-9]{1,2})(?![0-9]|${millions})`
    + "([ ;]?(?:norte|north|sur|south)|[c-hj-np-x]|[ ;][f-hj-np-w](?! ?[:=]))?)?";
  const [first, second] = ["??", "?"].map((wish) => `${whole}([.,][0-9]+)${wish}(?![0-9])`);
  return new RegExp(`^${zone}${labels}${first}${labels}${labels}${second}${labels}${zone}$`);
})();

/**
 * @param {string} text
 * @returns {Metres | null}
 */
function readMetres(text) {
  const plain = plainPosition(text).replace(/utm|wgs[ -]?84|itrf ?(92|2008|08)/g, " ");
  const found = METRES.exec(plain.replace(/^[ ,;:]+|[ ,;:]+$/g, ""));
  if (!found) {
    return null;
  }
  const [, zoneBefore, sideBefore, a, whole1, fraction1, b, c, whole2, fraction2, d, zoneAfter, sideAfter] = found;
  const numbers = [[whole1, fraction1], [whole2, fraction2]]
    .map(([whole, fraction = ""]) => Number(whole.replace(/[^0-9]/g, "") + fraction.replace(",", ".")));
  const labels = [a, b, c, d].filter(Boolean);
  const [x, y] = labels.length === 2 && "ny".includes(labels[0][0]) ? numbers.reverse() : numbers;
  const zone = zoneBefore ?? zoneAfter;
  const side = (sideBefore ?? sideAfter ?? "").replace(/[ ;]/, "");
  return zoneBefore && zoneAfter ? null : { x, y, zone: zone ? Number(zone) : null, side };
}

/**
 * The inverse of the transverse Mercator projection on WGS 84, by Krüger's series to the third order, which is good to a
 * millimetre within a zone.
 * @param {number} zone @param {number} east @param {number} north From the equator.
 * @returns {Degrees}
 */
function degreesOfUtm(zone, east, north) {
  const n = 1 / (2 * 298.257223563 - 1);
  const radius = (0.9996 * 6378137 * (1 + n ** 2 / 4 + n ** 4 / 64)) / (1 + n);
  const betas = [n / 2 - (2 * n ** 2) / 3 + (37 * n ** 3) / 96, n ** 2 / 48 + n ** 3 / 15, (17 * n ** 3) / 480];
  const deltas = [2 * n - (2 * n ** 2) / 3 - 2 * n ** 3, (7 * n ** 2) / 3 - (8 * n ** 3) / 5, (56 * n ** 3) / 15];
  /** @param {number[]} factors @param {(multiple: number) => number} term */
  const series = (factors, term) => factors.reduce((sum, factor, index) => sum + factor * term(2 * (index + 1)), 0);
  const [up, across] = [north / radius, (east - 500000) / radius];
  const xi = up - series(betas, (k) => Math.sin(k * up) * Math.cosh(k * across));
  const eta = across - series(betas, (k) => Math.cos(k * up) * Math.sinh(k * across));
  const chi = Math.asin(Math.sin(xi) / Math.cosh(eta));
  const radian = 180 / Math.PI;
  return {
    latitude: radian * (chi + series(deltas, (k) => Math.sin(k * chi))),
    longitude: 6 * zone - 183 + radian * Math.atan2(Math.sinh(eta), Math.cos(xi)),
  };
}

/**
 * In both hemispheres, and in every zone if none is given.
 * @param {Metres} metres
 * @returns {UtmPlace[]}
 */
function utmPlaces({ x, y, zone }) {
  const isEasting = (/** @type {number} */ value) => value >= 1e5 && value < 1e6;
  const [east, north] = isEasting(x) ? [x, y] : [y, x];
  const zones = Array.from({ length: 60 }, (_, index) => index + 1).filter((one) => one === (zone ?? one));
  const places = [false, true].flatMap((isSouth) => zones.map((one) => {
    const place = degreesOfUtm(one, east, isSouth ? north - 1e7 : north);
    const letter = isSouth ? UTM_BANDS[clamp(Math.floor((place.latitude + 80) / 8), 0, 9)].toUpperCase() : "N";
    return { ...place, isSouth, typed: `${one}${letter} ${east} ${north}` };
  }));
  return isEasting(east) && north <= 1e7 ? places.filter(({ latitude }) => latitude >= -80 && latitude <= 84) : [];
}

/** @param {UtmPlace} place @param {string} side */
function fitsSide({ latitude, isSouth }, side) {
  if (side.length !== 1 || side === "n") {
    return side === "" || side.startsWith("s") === isSouth;
  }
  const south = -80 + 8 * UTM_BANDS.indexOf(side);
  const isInBand = latitude >= south - BAND_MARGIN && latitude <= south + (side === "x" ? 12 : 8) + BAND_MARGIN;
  return isInBand || (side === "s" && isSouth);
}

/**
 * The place that some coordinates mean, or else those among which the reader must choose.
 * @param {Metres} metres
 * @param {(place: Degrees) => Promise<boolean>} hasData
 * @returns {Promise<{ places: UtmPlace[], isSure: boolean }>}
 */
async function settleUtm(metres, hasData) {
  const all = utmPlaces(metres);
  const fitting = all.filter((place) => fitsSide(place, metres.side));
  if (fitting.length === 1) {
    return { places: fitting, isSure: true };
  }
  const doubtful = fitting.length > 0 ? fitting : all;
  const reached = await Promise.all(doubtful.map(hasData));
  const inData = doubtful.filter((_, index) => reached[index]);
  const hasZone = metres.zone !== null;
  const isSure = hasZone && fitting.length > 0 && inData.length === 1;
  return { places: hasZone && inData.length === 0 ? doubtful : inData, isSure };
}
