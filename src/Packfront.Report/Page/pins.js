import { button, byId, html, named, refill, visible } from "./dom.js";

/** @import { Front } from "./front.js" */
/** @import { Store } from "./store.js" */
/** @import { Pin } from "./view.js" */

/** Text that every common shell passes on unchanged between double quotes, and that reads from left to right. */
const SHELL_SAFE = /^[\p{Script=Latin}\d][\p{Script=Latin}\d _.,:()'+/-]*$/u;

/** @param {string} text */
function shellWord(text) {
  return /^[A-Za-z][\w.-]*$/.test(text) ? text : `"${text}"`;
}

/**
 * An item's name or, if a shell might run or change that, its number after as many # as tell it from every name.
 * @param {Front} front
 * @param {number} item
 */
function itemArgument(front, item) {
  if (SHELL_SAFE.test(front.items[item])) {
    return shellWord(front.items[item]);
  }

  const names = new Set(front.items.map((name) => name.trim()));
  let number = `#${item + 1}`;
  while (names.has(number)) {
    number = `#${number}`;
  }
  return shellWord(number);
}

/**
 * @param {Front} front
 * @param {Map<number, Pin>} pins
 */
function solveAgain(front, pins) {
  const { result } = front.data;
  const file = result !== null && SHELL_SAFE.test(result) ? result : "result.json";
  const stem = `${file.replace(/\.json$/i, "")}-pinned`;
  const words = [
    `packfront explain ${shellWord(file)}`,
    ...[...pins].map(([item, pin]) => `${pin === "in" ? "--require" : "--exclude"} ${itemArgument(front, item)}`),
    `--out ${shellWord(`${stem}.json`)} --out ${shellWord(`${stem}.html`)}`,
  ];
  const first = file === result ? "" : result === null ? ", first add --out result.json to the command that made this page; then" : ", name the result result.json; then";
  return [
    html("p", {}, html("strong", {}, "Pinning only filters this front."), " A plan that is best once the pins are rules may not be on it.",
      ` To solve again with them${first || ","} run:`),
    html("pre", {}, html("code", { id: "command" }, words.join(" "))),
  ];
}

/**
 * The pinned items, and the command that solves again with them.
 * @param {Store} store
 */
export function showPins(store) {
  const { front } = store;
  store.watch(() => {
    const { pins } = store.view;
    const chips = [...pins].map(([item, pin]) => html("li", {}, html("strong", {}, pin === "in" ? "In: " : "Out: "), named(front.items[item]),
      button(`release${item + 1}`, "×", () => store.togglePin(item, pin), { class: "quiet", "aria-label": `Release ${visible(front.items[item])}` })));
    byId("pins").hidden = pins.size === 0;
    refill(byId("pins"), html("div", { class: "chips" }, html("ul", {}, ...chips)), ...solveAgain(front, pins));
  });
}
