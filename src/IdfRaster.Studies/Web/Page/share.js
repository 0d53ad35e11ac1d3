// The buttons that copy the page's link.
"use strict";
/* exported listenToSharing */

/**
 * Returns whether the text reached the clipboard. A page that is served without HTTPS has none to write to.
 * @param {string} text
 */
async function copyText(text) {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return false;
  }
}

/** @param {() => void} writeAddress Brings the address up to date. */
function listenToSharing(writeAddress) {
  for (const share of document.querySelectorAll(".share")) {
    const [button, status] = /** @type {HTMLElement[]} */ ([...share.children]);
    button.onclick = async () => {
      writeAddress();
      if (await copyText(location.href)) {
        const isLocal = location.protocol === "file:" || ["127.0.0.1", "localhost"].includes(location.hostname);
        status.textContent = isLocal ? WORDS.copiedLocal : WORDS.copied;
      } else {
        const link = document.createElement("input");
        Object.assign(link, { readOnly: true, value: location.href, ariaLabel: WORDS.copyByHand });
        status.replaceChildren(WORDS.copyByHand, link);
        link.select();
      }
    };

    // Whatever is done next may change the link.
    for (const type of ["pointerup", "focusin"]) {
      document.addEventListener(type, (event) => {
        if (!event.composedPath().includes(share)) {
          status.replaceChildren();
        }
      });
    }
  }
}
