// The list of suggestions under a search box. The local app uses it too.
"use strict";
/* exported listenToSuggestions */

/**
 * The arrows move between the box and the list's buttons. Escape closes the list, as does going elsewhere.
 * @param {HTMLElement} form @param {HTMLElement} input @param {HTMLElement} list
 * @param {() => void} close
 */
function listenToSuggestions(form, input, list, close) {
  form.onkeydown = (event) => {
    const stops = [input, ...list.querySelectorAll("button")];
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) {
      event.preventDefault();
      stops[stops.findIndex((stop) => stop === document.activeElement) + step]?.focus();
    } else if (event.key === "Escape" && list.hasChildNodes()) {
      event.preventDefault();
      input.focus();
      close();
    }
  };
  for (const type of ["pointerdown", "focusin"]) {
    document.addEventListener(type, (event) => {
      if (!event.composedPath().includes(form)) {
        close();
      }
    });
  }
}
