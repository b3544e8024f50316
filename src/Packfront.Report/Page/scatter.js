import { Chart, onChangeOf } from "./chart.js";
import { byId, html, svg, visible } from "./dom.js";

/** @import { Point } from "./chart.js" */
/** @import { Store } from "./store.js" */

const INSET = 16;
const DIGIT_WIDTH = 7;
const REACH = 24;
const MOST_ROUND_DOTS = 3000;

/** The trade-off between two columns, with a dot for each plan. */
export class Scatter {
  #left = 0;
  #bottom = 0;

  /** @param {Store} store */
  constructor(store) {
    this.store = store;

    /** @type {Chart} */
    this.chart = new Chart(byId("scatter"), store, {
      planAt: (at) => this.#planAt(at),
      brush: (from, to) => this.#brush(from, to),
      outline: (from, to) => [from, to],
      highlight: (plan) => this.#mark(plan, "pointed"),
    });
    this.chart.frame.addEventListener("keydown", (event) => this.#step(event));
    this.#offerAxis("across");
    this.#offerAxis("up");

    const { chart } = this;
    const layout = () => [store.view.across, store.view.up, chart.size];
    const drawAxes = onChangeOf(layout, () => this.#drawAxes());
    const drawRemaining = onChangeOf(() => [...layout(), store.remaining], () => this.#drawDots(chart.remaining, store.remaining.plans));
    this.draw = () => {
      drawAxes();
      drawRemaining();
      this.#drawMarks();
    };
  }

  /** Measuring makes the browser lay the page out, so it is not done at each change. */
  fit() {
    const width = this.chart.frame.clientWidth;
    this.chart.resize(width, Math.round(Math.min(380, Math.max(260, width * 0.55))));
  }

  get #across() {
    return this.store.front.columns[this.store.view.across];
  }

  get #up() {
    return this.store.front.columns[this.store.view.up];
  }

  /** @param {number} position */
  #x(position) {
    return this.#left + INSET + position * (this.chart.width - this.#left - 2 * INSET);
  }

  /** @param {number} position */
  #y(position) {
    return this.#bottom - INSET - position * (this.#bottom - 2 * INSET);
  }

  /** @param {"across" | "up"} axis */
  #offerAxis(axis) {
    const { store } = this;
    const [menu, other] = [/** @type {HTMLSelectElement} */ (byId(axis)), /** @type {"across" | "up"} */ (axis === "up" ? "across" : "up")];
    menu.append(...store.front.columns.map((column) => html("option", {}, visible(column.name))));
    menu.addEventListener("change", () =>
      store.change({ [axis]: menu.selectedIndex, [other]: store.view[menu.selectedIndex === store.view[other] ? axis : other] }));
    store.watch(() => {
      menu.selectedIndex = store.view[axis];
      byId(`${axis}-sense`).textContent = store.front.columns[store.view[axis]].sense;
    });
  }

  #drawAxes() {
    const { width, height, axes, everyPlan } = this.chart;
    const upTicks = this.#up.ticks(7);
    this.#left = 10 + DIGIT_WIDTH * Math.max(...upTicks.map(({ text }) => text.length));
    this.#bottom = height - 22;

    const labelWidth = DIGIT_WIDTH * Math.max(...this.#across.ticks(10).map(({ text }) => text.length));
    const acrossTicks = this.#across.ticks(Math.max(1, Math.min(10, Math.floor((width - this.#left) / (labelWidth + 28)))));

    /** @type {(x: number, margin: number) => number} */
    const inside = (x, margin) => Math.max(margin, Math.min(x, width - margin));
    axes.replaceChildren(
      ...upTicks.flatMap(({ position, text }) => [
        svg("path", { class: "grid", d: `M${this.#left} ${Math.round(this.#y(position)) + 0.5}H${width}` }),
        svg("text", { x: this.#left - 8, y: this.#y(position) + 4, "text-anchor": "end" }, text),
      ]),
      ...acrossTicks.flatMap(({ position, text }) => [
        svg("path", { class: "grid", d: `M${Math.round(this.#x(position)) + 0.5} 0V${this.#bottom}` }),
        svg("text", { x: inside(this.#x(position), (DIGIT_WIDTH * text.length) / 2 + 2), y: height - 4, "text-anchor": "middle" }, text),
      ]),
      svg("path", { class: "axis", d: `M${this.#left + 0.5} 0V${this.#bottom + 0.5}H${width}` }));
    this.#drawDots(everyPlan, new Int32Array(this.store.front.count).map((_, plan) => plan));
  }

  /**
   * Of a crowd, only the first dot in each small square is drawn: the rest would lie under it.
   * @param {HTMLCanvasElement} canvas
   * @param {Int32Array} plans
   */
  #drawDots(canvas, plans) {
    const pen = this.chart.pen(canvas);
    const [across, up, isCrowd] = [this.#across.positions, this.#up.positions, plans.length > MOST_ROUND_DOTS];
    const radius = isCrowd ? 1.25 : Math.min(5, Math.max(2, 7.5 - 1.7 * Math.log10(this.store.front.count)));
    const cell = isCrowd ? 3 : 1;
    const stride = Math.ceil(this.chart.width / cell);
    const taken = new Uint8Array(stride * Math.ceil(this.chart.height / cell));
    pen.globalAlpha = 0.75;
    for (const plan of plans) {
      const [x, y] = [this.#x(across[plan]), this.#y(up[plan])];
      const square = Math.floor(y / cell) * stride + Math.floor(x / cell);
      if (taken[square]) {
        continue;
      }

      taken[square] = 1;
      if (isCrowd) {
        pen.fillRect(x - radius, y - radius, 2 * radius, 2 * radius);
      } else {
        pen.beginPath();
        pen.arc(x, y, radius, 0, 2 * Math.PI);
        pen.fill();
      }
    }
  }

  #drawMarks() {
    const { chosen, compared, remaining, front } = this.store;
    this.chart.marks.replaceChildren(...(compared === null ? [] : [this.#mark(compared, "versus")]), ...(chosen === null ? [] : [this.#mark(chosen, "chosen")]));
    this.chart.everyPlan.hidden = byId("key-out").hidden = remaining.count === front.count;
    byId("key-versus").hidden = compared === null;
  }

  /**
   * The kinds differ in shape as well as in colour.
   * @param {number} plan
   * @param {"chosen" | "versus" | "pointed"} kind
   */
  #mark(plan, kind) {
    const [x, y] = [this.#x(this.#across.positions[plan]), this.#y(this.#up.positions[plan])];
    return kind === "versus" ? svg("path", { class: `dot ${kind}`, d: `M${x} ${y - 9}l9 9-9 9-9-9z` }) : svg("circle", { class: `dot ${kind}`, cx: x, cy: y, r: 7.5 });
  }

  /** @param {Point} at */
  #planAt(at) {
    const [across, up] = [this.#across.positions, this.#up.positions];
    let [nearest, least] = [-1, REACH ** 2];
    for (const plan of this.store.remaining.plans) {
      const distance = (this.#x(across[plan]) - at.x) ** 2 + (this.#y(up[plan]) - at.y) ** 2;
      if (distance < least) {
        [nearest, least] = [plan, distance];
      }
    }
    return nearest < 0 ? null : nearest;
  }

  /**
   * @param {Point} from
   * @param {Point} to
   */
  #brush(from, to) {
    const [a, b] = [from, to].map(({ x, y }) => ({ x: (x - this.#x(0)) / (this.#x(1) - this.#x(0)), y: (y - this.#y(0)) / (this.#y(1) - this.#y(0)) }));
    const { across, up } = this.store.view;
    this.store.bound({ [across]: this.#across.rangeBetween(a.x, b.x), [up]: this.#up.rangeBetween(a.y, b.y) });
  }

  /** @param {KeyboardEvent} event */
  #step(event) {
    const direction = { ArrowLeft: -1, ArrowDown: -1, ArrowRight: 1, ArrowUp: 1 }[event.key];
    const { remaining, chosen } = this.store;
    if (direction === undefined || event.altKey || chosen === null) {
      return;
    }

    event.preventDefault();
    const plans = remaining.inOrder((event.key === "ArrowUp" || event.key === "ArrowDown" ? this.#up : this.#across).ascending);
    this.store.pick((remaining.has(chosen) ? plans[plans.indexOf(chosen) + direction] : remaining.suggested) ?? chosen, false);
  }
}
