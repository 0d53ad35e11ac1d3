// The frame: the tabs, and the language. The address names the screen and what it shows: #ask?source=Colima.
// A screen is a folder with screen.html, screen.css and screen.js, which are loaded when it is first shown.
import { request } from "./api.js";
import { attempt, byId, make } from "./dom.js";

/**
 * What a screen.js exports.
 * @typedef {object} Screen
 * @property {() => void | Promise<void>} [start] Called once, when its HTML is in the page.
 * @property {(state: URLSearchParams) => void | Promise<void>} [show] Called each time that the address comes to it.
 */

const NAMES = ["ask", "make", "review"];

/** @type {Map<string, Promise<Screen>>} */
const screens = new Map();

/** @param {string} name */
async function load(name) {
  const style = make("link", { rel: "stylesheet", href: `/page/${name}/screen.css` });
  const styled = new Promise((resolve) => style.onload = style.onerror = resolve);
  document.head.append(style);
  const html = await (await request(`/page/${name}/screen.html`)).text();
  await styled;
  byId(name).replaceChildren(...new DOMParser().parseFromString(html, "text/html").body.childNodes);
  const screen = /** @type {Screen} */ (await import(`./${name}/screen.js`));
  await screen.start?.();
  return screen;
}

/** @param {string} address */
function screenOf(address) {
  const { hash } = new URL(address);
  const name = NAMES.find((known) => hash.split("?")[0] === `#${known}`) ?? NAMES[0];
  return { name, hash, state: new URLSearchParams(hash.slice(name.length + 1)) };
}

async function showScreen() {
  const { name, state } = screenOf(location.href);
  // A dialog that stayed open in a hidden screen would leave the whole page deaf.
  document.querySelectorAll("dialog").forEach((dialog) => dialog.close());
  for (const other of NAMES) {
    byId(other).hidden = other !== name;
    byId(`tab-${other}`).ariaCurrent = other === name ? "page" : null;
  }
  document.title = `${byId(`tab-${name}`).textContent} · IdfRaster`;
  await attempt(byId("failure"), byId(name), async () => {
    const screen = screens.get(name) ?? load(name);
    screens.set(name, screen);
    screen.catch(() => screens.delete(name));
    await (await screen).show?.(state);
  });
}

for (const button of byId("languages").querySelectorAll("button")) {
  button.ariaPressed = String(button.lang === document.documentElement.lang);
  button.onclick = () => {
    document.cookie = `idfraster-lang=${button.lang}; max-age=31536000; path=/; samesite=strict`;
    location.reload();
  };
}

// The cookie holds the token now, and the address may be seen by others.
history.replaceState(null, "", `/${location.hash}`);
window.addEventListener("hashchange", (event) => {
  // A tab leads back to what its screen last showed.
  const left = screenOf(event.oldURL);
  byId(`tab-${left.name}`).setAttribute("href", left.hash || `#${left.name}`);
  showScreen();
});
showScreen();
