import { byId, html } from "./dom.js";
import { linkOf, viewOf } from "./view.js";

/** @import { Store } from "./store.js" */

/** Browsers refuse an address that is rewritten at every step of a slider. */
const SETTLE_MILLISECONDS = 200;

/**
 * Keeps the page's address and its view in step, so that a link or a reload restores the view.
 * @param {Store} store
 */
export function keepLink(store) {
  const notice = byId("link-notice");
  const address = () => `${location.href.split("#")[0]}#${linkOf(store.front, store.view)}`.replace(/#$/, "");
  let timer = 0;
  store.watch(() => {
    notice.hidden = true;
    clearTimeout(timer);
    timer = setTimeout(() => history.replaceState(null, "", address()), SETTLE_MILLISECONDS);
  });
  addEventListener("hashchange", () => store.change(viewOf(store.front, location.hash.slice(1))));

  byId("copy-link").addEventListener("click", async () => {
    // There is no clipboard on a plain http page, and a browser may refuse it on any.
    const isCopied = await navigator.clipboard?.writeText(address()).then(() => true, () => false);
    notice.replaceChildren(`${isCopied ? "Copied" : "Copy this"}. The part from # on restores the view in any copy of this file: `, html("code", { id: "link" }, address()));
    notice.hidden = false;
  });
}
