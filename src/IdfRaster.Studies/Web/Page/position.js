// Reads a latitude and a longitude as people paste them. PositionText.cs and Degrees.cs give the reasons for each rule, and
// the tests hold them and this to one table.
"use strict";
/* exported plainPosition, readPosition */

const MOST_POSITION_LETTERS = 200;
const LATITUDE_LABEL = /"?(?<![a-z])(de )?(lat(itude?)?|y)(?![a-z])[." ]*[:=]?/g;
const LONGITUDE_LABEL = /"?(?<![a-z])(de )?(lon(g|gitude?)?|lng|x)(?![a-z])[." ]*[:=]?/g;

const ANGLE = (() => {
  const part = "([0-9]+(?:[.,][0-9]+(?:e[-+]?[0-9]{1,2})?)?)";
  const side = "([nsewol]|norte|sur|este|oeste|north|south|east|west)";
  const seconds = `(?: ?m ?${part}(?: ?s|(?! ?s))|(?: ?['′’´:] ?| )${part})`;
  return new RegExp(
    `^(?:${side} ?)?([-−–] ?)?\\+?${part}(?:(?: ?[°º˚dg:] ?| )${part}${seconds}?)? ?[°º˚'′’´"″”m]{0,2}(?: ?${side})?$`);
})();

/** @param {string} text */
function singleSpaced(text) {
  return text.replace(/\s+/g, " ").trim();
}

/**
 * In lower case and without brackets, with a semicolon wherever a cell or a line ended.
 * @param {string} text
 */
function plainPosition(text) {
  return singleSpaced(text.replace(/\p{Cf}/gu, "").replace(/[()[\]{}<>]/g, " ").trim().replace(/[\t\r\n]+/g, ";")).toLowerCase();
}

/**
 * An angle in degrees, or NaN.
 * @param {string} text @param {string} positive @param {string} negative The letters of its sides.
 */
function readAngle(text, positive, negative) {
  const [whole, before, minus, ...rest] = ANGLE.exec(singleSpaced(text.replace(/^[ ,]+|[ ,]+$/g, ""))) ?? [];
  const sides = [before, rest.pop()].flatMap((side) => side?.[0] ?? []);
  const parts = rest.filter(Boolean).map((part) => Number(part.replace(",", ".")));
  const isNegative = sides.length === 1 && negative.includes(sides[0]);
  const sideFits = sides.length === 0 || isNegative || (sides.length === 1 && positive.includes(sides[0]) && !minus);
  if (!whole || !sideFits || parts.slice(1).some((part) => part > 60) || !parts.slice(0, -1).every(Number.isInteger)) {
    return NaN;
  }
  return (minus || isNegative ? -1 : 1) * parts.reduce((sum, part, index) => sum + part / 60 ** index, 0);
}

/**
 * Each way to cut a text in two.
 * @param {string} text
 */
function splitsOf(text) {
  const cells = text.split(";").filter((cell) => cell.trim() !== "");
  if (cells.length === 2) {
    return [cells];
  }
  const spaced = text.replaceAll(";", " ");
  return [...spaced.matchAll(/[ ,/]|(?<=[nsewo])(?=[0-9])|(?<=[0-9])(?=[ewo][0-9])/g)]
    .map((cut) => [spaced.slice(0, cut.index), spaced.slice(cut.index + cut[0].length)]);
}

/** @param {string} north @param {string} east */
function pairOf(north, east) {
  const [latitude, longitude] = [readAngle(north, "n", "s"), readAngle(east, "el", "wo")];
  const [above, beside] = [north, east].map((half) => half.match(/[0-9]+([.,][0-9]+)?/g)?.length);
  return Number.isNaN(latitude + longitude) ? null : { latitude, longitude, isAlike: above === beside };
}

/**
 * @param {string} text
 * @returns {Degrees | null} Null unless it can be read as just one place.
 */
function readPosition(text) {
  const plain = plainPosition(text);
  const angles = singleSpaced(plain.replace(LATITUDE_LABEL, " ").replace(LONGITUDE_LABEL, " "));
  const isAngle = !Number.isNaN(readAngle(angles, "n", "s")) || !Number.isNaN(readAngle(angles, "el", "wo"));
  if (plain.length > MOST_POSITION_LETTERS || (isAngle && !/^[-−+0-9., ]*$/.test(angles))) {
    return null;
  }

  const longitudeAt = plain.search(LONGITUDE_LABEL);
  const longitudeFirst = longitudeAt >= 0 && longitudeAt < plain.search(LATITUDE_LABEL);
  const places = splitsOf(angles)
    .flatMap(([first, second]) => (longitudeFirst ? null : pairOf(first, second)) ?? pairOf(second, first) ?? [])
    .filter(({ latitude, longitude }) => Math.abs(latitude) <= 90 && Math.abs(longitude) <= 360);
  const alike = places.filter((place) => place.isAlike);
  const likeliest = distinct(alike.length > 0 ? alike : places, ({ latitude, longitude }) => `${latitude} ${longitude}`);
  return likeliest.length === 1 ? { latitude: likeliest[0].latitude, longitude: likeliest[0].longitude } : null;
}
