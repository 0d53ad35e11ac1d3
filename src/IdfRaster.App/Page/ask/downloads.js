// The workbook, and the dialog that a design storm and the report share. All are of the answer that is on the page.
import { download, get } from "../api.js";
import { attempt, byId, field, make } from "../dom.js";
import { words } from "../words.js";
import { chosenIn } from "./answer.js";
import { offerValues } from "./choices.js";

/** @typedef {{ answer: import("./answer.js").Answer, query: Record<string, string> }} Shown */

const USUAL_STORM = { minutes: 120, label: "2 h" };
const MOST_MINUTES_IN_SHORT_STEPS = 1440;

const dialog = /** @type {HTMLDialogElement} */ (byId("ask-dialog"));
const form = /** @type {HTMLFormElement} */ (byId("ask-form"));
const [alert, preview] = [byId("ask-dialog-error"), byId("ask-preview")];

/** What the dialog was opened for. It stays so, whatever comes to the page behind. */
let opened = { kind: "storm", query: {} };
let previews = 0;
/** The duration of the answer that the dialog was last opened for, in minutes. */
let followed = 0;

function query() {
  return { ...opened.query, .../** @type {Record<string, string>} */ (Object.fromEntries(new FormData(form))) };
}

/** A picture of other choices must not stand above the button that downloads these. */
function dropPreview() {
  previews++;
  preview.replaceChildren();
}

function showStorm() {
  dropPreview();
  const call = previews;
  return attempt(alert, preview, async () => {
    const reply = get("ask/storm/preview", query());
    await reply.catch(() => null);
    if (call === previews) {
      /** @type {{ picture: string, summary: string, cautions: string[] }} */
      const storm = await reply;
      preview.replaceChildren(
        make("img", { src: `data:image/png;base64,${storm.picture}`, alt: words.ask.storm, hidden: opened.kind !== "storm" }),
        make("p", {}, storm.summary),
        make("ul", { className: "caution" }, ...storm.cautions.map((caution) => make("li", {}, caution))));
    }
  });
}

/**
 * A storm is offered that lasts as long as the rain that was asked about, or longer. What the user types in its place stays
 * until another duration is asked about.
 * @param {import("./answer.js").Answer} answer
 */
function followDuration(answer) {
  const { minutes } = chosenIn(answer);
  if (minutes !== followed) {
    const label = answer.durations.find(({ value }) => value === minutes)?.label ?? "";
    field("ask-storm-duration").value = minutes > USUAL_STORM.minutes ? label : USUAL_STORM.label;
    field("ask-storm-step").value = minutes > MOST_MINUTES_IN_SHORT_STEPS ? "1 h" : "10 min";
    followed = minutes;
  }
}

/** @param {"storm" | "report"} kind @param {Shown} shown */
function open(kind, { answer, query }) {
  opened = { kind, query };
  byId("ask-dialog-title").textContent = `${words.ask[kind]} · ${answer.name}`;
  for (const part of form.querySelectorAll("[data-for]")) {
    part.toggleAttribute("hidden", part.getAttribute("data-for") !== kind);
  }
  followDuration(answer);
  offerValues("ask-storm-period", answer.periods);
  field("ask-storm-period").value = answer.periods.find(({ value }) => value === chosenIn(answer).years)?.label ?? "";
  preview.classList.toggle("drawn", kind === "storm");
  dialog.showModal();
  showStorm();
}

export function closeDownloads() {
  dialog.close();
  byId("ask-download-error").textContent = "";
}

/**
 * @param {() => Shown | null} shown
 * @param {() => void} refresh Called after a failure, whose cause may be that the study has changed.
 */
export function listenToDownloads(shown, refresh) {
  /** @param {string} id @param {(shown: Shown) => void} act */
  const listen = (id, act) => byId(id).addEventListener("click", () => {
    const now = shown();
    if (now) {
      act(now);
    }
  });

  listen("ask-storm", (now) => open("storm", now));
  listen("ask-report", (now) => open("report", now));
  listen("ask-workbook", async (now) => {
    await attempt(byId("ask-download-error"), byId("ask-workbook"), () => download("ask/workbook", now.query));
    if (byId("ask-download-error").textContent) {
      refresh();
    }
  });
  // Typing something and undoing it makes no change, and the picture must come back even so.
  byId("ask-storm-fields").oninput = dropPreview;
  byId("ask-storm-fields").onchange = showStorm;
  byId("ask-storm-fields").addEventListener("focusout", () => {
    if (!preview.hasChildNodes() && preview.ariaBusy !== "true" && !alert.textContent) {
      showStorm();
    }
  });
  byId("ask-close").onclick = () => dialog.close();
  dialog.onclose = () => alert.textContent && refresh();
  form.onsubmit = (event) => {
    event.preventDefault();
    attempt(alert, byId("ask-save"), () => download(`ask/${opened.kind}`, query()));
  };
}
