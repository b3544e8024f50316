import { byId, html, named, svg, visible } from "./dom.js";
import { counted, floorTo, grouped, readBound, shownNumber } from "./numbers.js";
import { viewOf } from "./view.js";

/** @import { Column } from "./column.js" */
/** @import { Store } from "./store.js" */

const BINS = 32;
const SIDE_WORDS = { least: "at least", most: "at most" };

/**
 * @param {Column} column
 * @param {Int32Array | null} plans Null for all.
 */
function binsOf({ positions }, plans) {
  const bins = new Int32Array(BINS);
  for (let at = 0; at < (plans ?? positions).length; at++) {
    bins[Math.min(BINS - 1, Math.floor(positions[plans ? plans[at] : at] * BINS))]++;
  }
  return [...bins];
}

/**
 * Where a goal's plans lie: those that remain, over all of them.
 * @param {Store} store
 * @param {Column} column
 */
function histogram(store, column) {
  const all = binsOf(column, null);
  const tallest = Math.max(...all);

  /** @param {number[]} bins */
  const outline = (bins) => bins.map((count, bin) => (count === 0 ? "" : `M${bin + 0.08} 1v${-Math.max(0.06, count / tallest)}h.84V1z`)).join("");
  const bars = svg("path", { class: "kept" });
  store.watch(() => bars.setAttribute("d", outline(binsOf(column, store.remaining.plans))));
  return svg("svg", { class: "histogram", viewBox: `0 0 ${BINS} 1`, preserveAspectRatio: "none", "aria-hidden": true }, svg("path", { d: outline(all) }), bars);
}

/**
 * @param {Store} store
 * @param {number} goal
 * @param {"least" | "most"} side
 */
function boundSlider(store, goal, side) {
  const column = store.front.goals[goal];
  const start = floorTo(column.least, column.step);
  const steps = Math.max(1, Number(-floorTo(start - column.most, column.step) / column.step));
  const open = side === "least" ? 0 : steps;
  const slider = html("input", { type: "range", min: 0, max: steps, "aria-label": `${visible(column.name)}, ${SIDE_WORDS[side]}` });
  slider.disabled = column.span === 0n;
  slider.addEventListener("input", () => {
    const [total, { least, most }] = [start + BigInt(slider.value) * column.step, store.view.ranges[goal]];

    // A handle stops at the other one, and at the last plan.
    const [floor, ceiling] = [least ?? column.least, most ?? column.most];
    const bound = side === "least" ? (total > ceiling ? ceiling : total) : total < floor ? floor : total;
    store.bound({ [goal]: { [side]: slider.valueAsNumber === open ? null : bound } });
  });
  store.watch(() => {
    const bound = store.view.ranges[goal][side];
    slider.valueAsNumber = bound === null ? open : Math[side === "least" ? "ceil" : "floor"](Number(bound - start) / Number(column.step));
    slider.ariaValueText = shownNumber(bound ?? column[side], column.places);

    // Where both handles are at one end, the one that can move must lie on top.
    slider.classList.toggle("on-top", side === "least" && slider.valueAsNumber > steps / 2);
  });
  return slider;
}

/**
 * @param {Store} store
 * @param {number} goal
 * @param {"least" | "most"} side
 */
function boundBox(store, goal, side) {
  const column = store.front.goals[goal];
  const box = html("input", {
    type: "text",
    id: `${side}${goal + 1}`,
    autocomplete: "off",
    placeholder: shownNumber(column[side], column.places),
    "aria-label": `${visible(column.name)}, ${SIDE_WORDS[side]}`,
  });
  box.addEventListener("change", () => {
    const bound = readBound(box.value, column.places, side);
    const isWrong = bound === null && box.value.trim() !== "";
    box.setCustomValidity(isWrong ? "Type a number such as 1234.5, or leave it empty." : "");
    if (box.reportValidity()) {
      store.bound({ [goal]: { [side]: bound } });
    }
  });
  store.watch(() => {
    const bound = store.view.ranges[goal][side];
    box.value = bound === null ? "" : shownNumber(bound, column.places);
    box.setCustomValidity("");
  });
  return box;
}

/**
 * A range for each goal, and the count of the plans that are left.
 * @param {Store} store
 */
export function showFilters(store) {
  const { front } = store;
  byId("ranges").style.setProperty("--digits", `${Math.max(...front.goals.map((goal) => goal.digits))}ch`);
  byId("ranges").append(...front.goals.map((column, goal) => html("div", { class: "range" },
    html("p", {}, named(column.name), html("span", {}, column.sense)),
    histogram(store, column),
    html("div", { class: "sliders" }, boundSlider(store, goal, "least"), boundSlider(store, goal, "most")),
    html("div", { class: "boxes" }, boundBox(store, goal, "least"), "to", boundBox(store, goal, "most")))));

  const { ranges, pins } = viewOf(front, "");
  byId("clear").addEventListener("click", () => store.change({ ranges, pins }));
  store.watch(() => {
    const { count, isFiltered } = store.remaining;
    const pinned = store.view.pins.size > 0 ? `, with ${counted(store.view.pins.size, "item")} pinned` : "";
    byId("remaining").textContent = isFiltered ? `${grouped(String(count))} of ${counted(front.count, "plan")} left${pinned}` : `All ${counted(front.count, "plan")}`;
    byId("clear").ariaDisabled = String(!isFiltered);
  });
}
