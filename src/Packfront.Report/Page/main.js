import { showComparison } from "./comparison.js";
import { byId } from "./dom.js";
import { showFilters } from "./filters.js";
import { Front } from "./front.js";
import { keepLink } from "./link.js";
import { Parallel } from "./parallel.js";
import { showPins } from "./pins.js";
import { showPlan } from "./plan.js";
import { Scatter } from "./scatter.js";
import { showShares } from "./shares.js";
import { Store } from "./store.js";
import { showTable } from "./table.js";
import { viewOf } from "./view.js";

/** @param {Store} store */
function showPlots(store) {
  const hasParallel = store.front.goals.length >= 3;
  byId("parallel-card").hidden = !hasParallel;
  for (const plot of [new Scatter(store), ...(hasParallel ? [new Parallel(store)] : [])]) {
    plot.fit();
    store.watch(plot.draw);
    addEventListener("resize", () => {
      plot.fit();
      plot.draw();
    });
  }
}

function start() {
  const front = new Front(JSON.parse(byId("data").textContent ?? ""));
  const store = new Store(front, viewOf(front, location.hash.slice(1)));
  byId("explorer").classList.toggle("single", front.count === 1);
  byId("explorer").hidden = false;
  [showPlan, showComparison, showShares, showPins, keepLink].forEach((show) => show(store));
  if (front.count > 1) {
    [showFilters, showTable, showPlots].forEach((show) => show(store));
  }

  for (const event of ["beforeprint", "afterprint"]) {
    addEventListener(event, () => {
      store.isPrinting = event === "beforeprint";
      store.change({});
    });
  }
}

start();
