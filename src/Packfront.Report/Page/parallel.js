import { Chart, onChangeOf, rectangle } from "./chart.js";
import { byId, html, named, svg } from "./dom.js";
import { grouped, shownNumber } from "./numbers.js";

/** @import { Point } from "./chart.js" */
/** @import { Store } from "./store.js" */

const MOST_LINES = 800;
const AXIS_TOP = 26;
const AXIS_LENGTH = 200;
const BRUSH_HALF_WIDTH = 7;
const LINE_REACH = 8;

/**
 * More lines than this would be one blot, and slow to draw.
 * @param {number} count
 * @returns {number[]} Even steps from the first position to the last.
 */
function lineSample(count) {
  const length = Math.min(count, MOST_LINES);
  return Array.from({ length }, (_, step) => Math.round((step * (count - 1)) / Math.max(1, length - 1)));
}

/** Parallel coordinates: an axis for each goal with its best at the top, and a line for each plan. */
export class Parallel {
  /** @type {number[]} */
  #drawn = [];

  /** @param {Store} store */
  constructor(store) {
    this.store = store;
    this.goals = store.front.goals;

    /** @type {Chart} */
    this.chart = new Chart(byId("parallel"), store, {
      planAt: (at) => this.#planAt(at),
      brush: (from, to) => this.#brush(from, to),
      outline: (from, to) => this.#stretch(this.#axisAt(from), from.y, to.y),
      highlight: (plan) => this.#line(plan, "pointed"),
    });
    byId("parallel-names").append(...this.goals.map((goal) => html("span", {}, named(goal.name))));
    byId("parallel-frame").style.minWidth = `${this.goals.length * Math.max(7, ...this.goals.map((goal) => goal.digits + 1))}ch`;

    const layout = () => [this.chart.size];
    const drawAxes = onChangeOf(layout, () => this.#drawAxes());
    const drawRemaining = onChangeOf(() => [...layout(), store.remaining], () => this.#drawRemaining());
    this.draw = () => {
      drawAxes();
      drawRemaining();
      this.#drawMarks();
    };
  }

  fit() {
    this.chart.resize(this.chart.frame.clientWidth, AXIS_LENGTH + 2 * AXIS_TOP);
  }

  /** @param {number} goal */
  #x(goal) {
    return ((goal + 0.5) * this.chart.width) / this.goals.length;
  }

  /**
   * @param {number} goal
   * @param {number} position
   */
  #y(goal, position) {
    return AXIS_TOP + AXIS_LENGTH * (this.goals[goal].sign > 0 ? 1 - position : position);
  }

  /**
   * @param {number} goal
   * @param {number} plan
   */
  #heightOf(goal, plan) {
    return this.#y(goal, this.goals[goal].positions[plan]);
  }

  /** @param {Point} at */
  #axisAt(at) {
    return Math.min(this.goals.length - 1, Math.floor((at.x * this.goals.length) / this.chart.width));
  }

  /**
   * @param {number} goal
   * @param {number} from
   * @param {number} to
   * @returns {[Point, Point]}
   */
  #stretch(goal, from, to) {
    const [a, b] = [from, to].map((y) => Math.min(AXIS_TOP + AXIS_LENGTH, Math.max(AXIS_TOP, y)));
    return [{ x: this.#x(goal) - BRUSH_HALF_WIDTH, y: a }, { x: this.#x(goal) + BRUSH_HALF_WIDTH, y: b }];
  }

  #drawAxes() {
    this.chart.axes.replaceChildren(...this.goals.flatMap(({ least, most, places, sign }, goal) => (sign > 0 ? [most, least] : [least, most])
      .map((total, end) => svg("text", { x: this.#x(goal), y: end ? this.chart.height - 6 : AXIS_TOP - 11, "text-anchor": "middle" }, shownNumber(total, places)))));
    this.#drawLines(this.chart.everyPlan, lineSample(this.store.front.count));
  }

  #drawRemaining() {
    const { plans, count } = this.store.remaining;
    this.#drawn = lineSample(count).map((at) => plans[at]);
    this.#drawLines(this.chart.remaining, this.#drawn);
    byId("parallel-sample").textContent = count > MOST_LINES ? `An even sample of ${MOST_LINES} of the ${grouped(String(count))} plans is drawn.` : "";
  }

  /**
   * @param {HTMLCanvasElement} canvas
   * @param {number[]} plans
   */
  #drawLines(canvas, plans) {
    const pen = this.chart.pen(canvas);
    pen.globalAlpha = Math.min(0.8, 3.5 / Math.sqrt(plans.length));

    // Lines one pixel of the screen wide take the browser's quickest path.
    pen.lineWidth = plans.length > MOST_LINES / 8 ? 1 / devicePixelRatio : 1;
    for (const plan of plans) {
      pen.beginPath();
      this.goals.forEach((_, goal) => pen.lineTo(this.#x(goal), this.#heightOf(goal, plan)));
      pen.stroke();
    }
  }

  #drawMarks() {
    const { chosen, compared, view, remaining, front } = this.store;
    const brushes = view.ranges.flatMap(({ least, most }, goal) => {
      const column = this.goals[goal];
      const [from, to] = [least ?? column.least, most ?? column.most].map((total) => this.#y(goal, column.positionOf(total)));
      return (least ?? most) === null ? [] : [rectangle(...this.#stretch(goal, from, to))];
    });
    this.chart.marks.replaceChildren(
      ...this.goals.map((_, goal) => svg("path", { class: "axis", d: `M${Math.round(this.#x(goal)) + 0.5} ${AXIS_TOP - 4}v${AXIS_LENGTH + 8}` })),
      ...brushes,
      ...(compared === null ? [] : [this.#line(compared, "versus")]),
      ...(chosen === null ? [] : [this.#line(chosen, "chosen")]));
    this.chart.everyPlan.hidden = remaining.count === front.count;
  }

  /**
   * @param {number} plan
   * @param {"chosen" | "versus" | "pointed"} kind
   */
  #line(plan, kind) {
    const points = this.goals.map((_, goal) => `${this.#x(goal)},${this.#heightOf(goal, plan)}`).join(" ");
    return svg("g", {}, svg("polyline", { class: "line halo", points }), svg("polyline", { class: `line ${kind}`, points }));
  }

  /** @param {Point} at */
  #planAt(at) {
    const along = Math.min(this.goals.length - 1, Math.max(0, (at.x - this.#x(0)) / (this.#x(1) - this.#x(0))));
    const goal = Math.min(this.goals.length - 2, Math.floor(along));
    const distances = this.#drawn.map((plan) => Math.abs(this.#heightOf(goal, plan) * (goal + 1 - along) + this.#heightOf(goal + 1, plan) * (along - goal) - at.y));
    const least = Math.min(...distances);
    return least < LINE_REACH ? this.#drawn[distances.indexOf(least)] : null;
  }

  /**
   * @param {Point} from
   * @param {Point} to
   */
  #brush(from, to) {
    const goal = this.#axisAt(from);
    const [a, b] = [from, to].map(({ y }) => (y - this.#y(goal, 0)) / (this.#y(goal, 1) - this.#y(goal, 0)));
    this.store.bound({ [goal]: this.goals[goal].rangeBetween(a, b) });
  }
}
