import { Remaining } from "./remaining.js";

/** @import { Front } from "./front.js" */
/** @import { Pin, Range, View } from "./view.js" */

/** Holds the view, and redraws every part of the page when it changes. */
export class Store {
  /** @type {(() => void)[]} */
  #parts = [];

  /**
   * @param {Front} front
   * @param {View} view
   */
  constructor(front, view) {
    this.front = front;
    this.view = view;
    this.remaining = new Remaining(front, view);
    this.isPrinting = false;
  }

  /** Null only when no plan remains and none was picked. */
  get chosen() {
    return this.view.plan ?? this.remaining.suggested;
  }

  get compared() {
    return this.chosen === null || this.view.versus === this.chosen ? null : this.view.versus;
  }

  /** @param {() => void} draw Called now, and after each change. */
  watch(draw) {
    this.#parts.push(draw);
    draw();
  }

  /** @param {Partial<View>} changes */
  change(changes) {
    this.view = { ...this.view, ...changes };
    if (changes.ranges ?? changes.pins) {
      this.remaining = new Remaining(this.front, this.view);
    }
    this.#parts.forEach((draw) => draw());
  }

  /**
   * @param {number} plan
   * @param {boolean} toCompare
   */
  pick(plan, toCompare) {
    this.change(toCompare ? { plan: this.chosen, versus: plan === this.view.versus ? null : plan } : { plan });
  }

  /** @param {Record<number, Partial<Range>>} bounds By column; those that are no goal's are passed over. */
  bound(bounds) {
    this.change({ ranges: this.view.ranges.map((range, goal) => ({ ...range, ...bounds[goal] })) });
  }

  /**
   * @param {number} item
   * @param {Pin} pin Released, if the item has it already.
   */
  togglePin(item, pin) {
    const pins = new Map(this.view.pins);
    if (pins.get(item) === pin) {
      pins.delete(item);
    } else {
      pins.set(item, pin);
    }
    this.change({ pins });
  }
}
