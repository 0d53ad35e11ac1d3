// Shows a study's run. The run belongs to the server, so a page only asks how it stands.
import { get, post } from "../api.js";
import { attempt, make } from "../dom.js";
import { words } from "../words.js";

const PAUSE_MILLISECONDS = 400;

/** @typedef {{ state: "none" | "running" | "done" | "failed" | "cancelled", text: string, share: number | null }} Status */

export class RunWatch {
  /**
   * @param {HTMLElement} element It is filled.
   * @param {(isRunning: boolean) => void} changed Hears whether the study is being made.
   * @param {(study: string, isDone: boolean) => unknown} finished Hears of a run that was seen to end.
   */
  constructor(element, changed, finished) {
    this.changed = changed;
    this.finished = finished;
    this.study = "";
    /** A later watch ends an earlier one. */
    this.turn = 0;
    this.stage = make("b", { role: "status" });
    this.bar = make("progress", { ariaLabel: words.make.progress });
    this.failure = make("p", { className: "error", role: "alert" });
    this.notice = make("p", { className: "caution", role: "status" });
    this.cancel = make("button", { type: "button" }, words.make.cancel);
    this.cancel.onclick = () => attempt(this.failure, this.cancel, () => post("studies/cancel", { study: this.study }));
    const hint = make("span", { className: "small" }, words.make.mayClose);
    this.box = make("div", { className: "run", hidden: true }, make("div", {}, this.stage, this.bar, hint), this.cancel);
    element.append(this.box, this.failure, this.notice);
  }

  /**
   * Asks for a run of a study as it is saved, and watches it.
   * @param {string} study @param {string} path The run's. @param {object} choices Any that it takes.
   */
  async start(study, path = "make/run", choices = {}) {
    await post(path, { study, ...choices });
    await this.watch(study, true);
    this.cancel.focus();
  }

  /**
   * Resolves once the state is shown, and goes on showing it.
   * @param {string} study Empty for none.
   * @param {boolean} wasRunning
   */
  async watch(study, wasRunning = study === this.study && !this.box.hidden) {
    const turn = ++this.turn;
    this.study = study;
    /** @type {Status} */
    const status = study ? await get("studies/run", { study }) : { state: "none", text: "", share: null };
    if (turn !== this.turn) {
      return;
    }
    this.show(status);
    if (status.state === "running") {
      setTimeout(() => turn === this.turn && this.watch(study, true).catch((error) => this.fail(error)), PAUSE_MILLISECONDS);
    } else if (wasRunning) {
      await this.finished(study, status.state === "done");
    }
  }

  /** @param {Error} error */
  fail(error) {
    this.show({ state: "failed", text: error.message, share: null });
  }

  /** @param {Status} status */
  show({ state, text, share }) {
    this.box.hidden = state !== "running";
    this.failure.textContent = state === "failed" ? text : "";
    this.notice.textContent = state === "cancelled" ? text : "";
    // A reader of the screen would say the same words again.
    if (this.stage.textContent !== text) {
      this.stage.textContent = text;
    }
    if (share === null) {
      this.bar.removeAttribute("value");
    } else {
      this.bar.value = share;
    }
    this.changed(state === "running");
  }
}
