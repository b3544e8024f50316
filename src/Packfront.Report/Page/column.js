import { floorTo, roundStep, shownNumber } from "./numbers.js";

const FINEST_STEPS = 250;

/** One total for each plan: a goal's, a budget's, or the number of items. */
export class Column {
  /** @type {Int32Array | undefined} */
  #ascending;

  /**
   * @param {string} name
   * @param {number} places
   * @param {number} sign 1 where higher is better, -1 where lower is, and 0 for what is no goal.
   * @param {BigInt64Array} totals
   */
  constructor(name, places, sign, totals) {
    this.name = name;
    this.places = places;
    this.sign = sign;
    this.totals = totals;
    this.least = totals.reduce((a, b) => (b < a ? b : a));
    this.most = totals.reduce((a, b) => (b > a ? b : a));
    this.span = this.most - this.least;

    /** What a slider or a drag moves by. */
    this.step = roundStep(this.span, FINEST_STEPS);

    /** Each plan's place between the least total and the greatest, from 0 to 1. */
    this.positions = new Float64Array(totals.length).map((_, plan) => this.positionOf(totals[plan]));
  }

  get sense() {
    return this.sign > 0 ? "higher is better" : this.sign < 0 ? "lower is better" : "";
  }

  /** The length of its longest total, as shown. */
  get digits() {
    return Math.max(...[this.least, this.most].map((total) => shownNumber(total, this.places).length));
  }

  /** The plans from the least total to the greatest. */
  get ascending() {
    const { totals } = this;
    this.#ascending ??= new Int32Array(totals.length).map((_, plan) => plan)
      .sort((a, b) => (totals[a] < totals[b] ? -1 : totals[a] > totals[b] ? 1 : a - b));
    return this.#ascending;
  }

  /** @param {bigint} total */
  positionOf(total) {
    return this.span === 0n ? 0.5 : Number(total - this.least) / Number(this.span);
  }

  /** @param {number} plan */
  textOf(plan) {
    return shownNumber(this.totals[plan], this.places);
  }

  /**
   * The round bounds that hold the stretch between two positions. One that would keep every plan is left open.
   * @param {number} from
   * @param {number} to
   * @returns {import("./view.js").Range}
   */
  rangeBetween(from, to) {
    /** @param {number} position */
    const totalAt = (position) => this.least + BigInt(Math.round(position * Number(this.span)));
    const least = floorTo(totalAt(Math.min(from, to)), this.step);
    const most = -floorTo(-totalAt(Math.max(from, to)), this.step);
    return { least: least > this.least ? least : null, most: most < this.most ? most : null };
  }

  /**
   * Round totals for an axis, without the decimals that all of them lack; or its ends, if too few are round.
   * @param {number} steps
   */
  ticks(steps) {
    const step = roundStep(this.span, steps);
    const spare = Math.min(this.places, String(step).length - 1);
    const ticks = [];
    for (let total = -floorTo(-this.least, step); total <= this.most; total += step) {
      ticks.push({ position: this.positionOf(total), text: shownNumber(total / 10n ** BigInt(spare), this.places - spare) });
    }
    const ends = [this.least, this.most].map((total) => ({ position: this.positionOf(total), text: shownNumber(total, this.places) }));
    return ticks.length > 1 ? ticks : ends.slice(0, this.span === 0n ? 1 : 2);
  }
}
