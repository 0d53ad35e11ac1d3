// The dialog before a package is written. It tells the CRS that the layers will have, and offers metres for degrees.
import { get } from "../api.js";
import { byId, field } from "../dom.js";
import { standingOf } from "../runs/standing.js";
import { words } from "../words.js";

/** @param {string} study @param {(choices: { crs?: string }) => void} write Hears of any other CRS that is wanted. */
export async function askAboutPackage(study, write) {
  /** @type {[{ name: string, inMetres: string }, import("../runs/standing.js").Standing]} */
  const [crs, standing] = await Promise.all([get("review/crs", { study }), standingOf(study)]);
  const isInDegrees = crs.inMetres !== "";
  byId("review-package-crs").textContent = crs.name;
  byId("review-package-pending").hidden = standing.changes.length === 0;
  byId("review-metres").hidden = byId("review-in-metres").hidden = !isInDegrees;
  field("review-crs").value = crs.inMetres;
  byId("review-as-is").textContent = isInDegrees ? words.review.writeInDegrees : words.review.writePackage;
  byId("review-as-is").classList.toggle("primary", !isInDegrees);
  byId("review-package-form").onsubmit = ({ submitter }) => {
    if (submitter !== byId("review-not-now")) {
      write(submitter === byId("review-in-metres") ? { crs: field("review-crs").value } : {});
    }
  };

  /** @type {HTMLDialogElement} */ (byId("review-packing")).showModal();
  byId(isInDegrees ? "review-in-metres" : "review-as-is").focus();
}
