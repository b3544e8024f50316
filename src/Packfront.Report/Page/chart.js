import { html, named, svg } from "./dom.js";

/** @import { Store } from "./store.js" */
/** @typedef {{ x: number, y: number }} Point */

/**
 * @typedef {object} Gestures
 * @property {(at: Point) => number | null} planAt
 * @property {(from: Point, to: Point) => void} brush Called as a drag ends.
 * @property {(from: Point, to: Point) => [Point, Point]} outline The corners to show while dragging.
 * @property {(plan: number) => SVGElement} highlight
 */

const LEAST_DRAG = 5;

/**
 * @param {Point} a
 * @param {Point} b
 */
export function rectangle(a, b) {
  return svg("rect", { class: "brush", x: Math.min(a.x, b.x), y: Math.min(a.y, b.y), width: Math.abs(a.x - b.x), height: Math.abs(a.y - b.y) });
}

/**
 * Redraws only when one of its inputs is another than last time.
 * @param {() => unknown[]} inputs
 * @param {() => void} draw
 */
export function onChangeOf(inputs, draw) {
  /** @type {unknown[]} */
  let last = [];
  return () => {
    const now = inputs();
    if (now.some((input, at) => input !== last[at])) {
      last = now;
      draw();
    }
  };
}

/** The layers of a plot: canvases for the many plans, between drawings for the axes and for the few plans that are marked. */
export class Chart {
  width = 0;
  height = 0;
  size = "";
  axes = svg("svg", { "aria-hidden": true });
  everyPlan = html("canvas");
  remaining = html("canvas");
  marks = svg("g");
  #pointed = svg("g");
  #top = svg("svg", { "aria-hidden": true }, this.marks, this.#pointed);
  #tip = html("div", { class: "tip", hidden: true });

  /**
   * @param {HTMLElement} frame
   * @param {Store} store
   * @param {Gestures} gestures
   */
  constructor(frame, store, gestures) {
    this.frame = frame;
    this.store = store;
    this.gestures = gestures;
    frame.append(this.axes, this.everyPlan, this.remaining, this.#top, this.#tip);

    /** @type {Point | null} */
    let start = null;

    /** @param {Point} at */
    const dragStart = (at) => (start && Math.hypot(at.x - start.x, at.y - start.y) > LEAST_DRAG ? start : null);
    frame.addEventListener("pointerdown", (event) => {
      if (event.button === 0) {
        start = this.#pointOf(event);
        frame.setPointerCapture(event.pointerId);
      }
    });
    frame.addEventListener("pointermove", (event) => {
      const at = this.#pointOf(event);
      const from = dragStart(at);
      this.#point(from ? null : gestures.planAt(at), at);
      this.#pointed.append(...(from ? [rectangle(...gestures.outline(from, at))] : []));
    });
    frame.addEventListener("pointerup", (event) => {
      const at = this.#pointOf(event);
      const [from, plan] = [dragStart(at), start && gestures.planAt(at)];
      start = null;
      this.#point(null, at);
      if (from) {
        gestures.brush(from, at);
      } else if (plan !== null) {
        store.pick(plan, event.shiftKey);
      }
    });
    frame.addEventListener("pointerleave", (event) => {
      start = null;
      this.#point(null, this.#pointOf(event));
    });
  }

  /**
   * A new size wipes the canvases.
   * @param {number} width
   * @param {number} height
   */
  resize(width, height) {
    if (this.size === `${width} ${height} ${devicePixelRatio}`) {
      return;
    }

    [this.width, this.height, this.size] = [width, height, `${width} ${height} ${devicePixelRatio}`];
    [this.axes, this.#top].forEach((layer) => layer.setAttribute("viewBox", `0 0 ${width} ${height}`));
    for (const canvas of [this.everyPlan, this.remaining]) {
      [canvas.width, canvas.height] = [Math.round(width * devicePixelRatio), Math.round(height * devicePixelRatio)];
      const pen = this.pen(canvas);
      pen.scale(devicePixelRatio, devicePixelRatio);
      pen.fillStyle = pen.strokeStyle = getComputedStyle(canvas).color;
    }
  }

  /**
   * Wipes a layer, and returns its pen.
   * @param {HTMLCanvasElement} canvas
   */
  pen(canvas) {
    const pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
    pen.clearRect(0, 0, this.width + 1, this.height + 1);
    return pen;
  }

  /** @param {PointerEvent} event */
  #pointOf(event) {
    const { left, top } = this.frame.getBoundingClientRect();
    return { x: event.clientX - left, y: event.clientY - top };
  }

  /**
   * @param {number | null} plan
   * @param {Point} at
   */
  #point(plan, at) {
    this.#tip.hidden = plan === null;
    this.#pointed.replaceChildren(...(plan === null ? [] : [this.gestures.highlight(plan)]));
    if (plan !== null) {
      const { numbers, goals } = this.store.front;
      this.#tip.replaceChildren(html("strong", {}, `Plan ${numbers[plan]}`), ...goals.flatMap((goal) => [named(goal.name), html("span", {}, goal.textOf(plan))]));
      const { offsetWidth, offsetHeight } = this.#tip;
      this.#tip.style.left = `${Math.max(0, at.x > this.width / 2 ? at.x - offsetWidth - 14 : at.x + 14)}px`;
      this.#tip.style.top = `${Math.max(0, Math.min(this.height - offsetHeight, at.y - offsetHeight / 2))}px`;
    }
  }
}
