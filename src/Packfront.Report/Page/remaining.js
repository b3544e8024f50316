import { hasPlan } from "./front.js";

/** @import { Column } from "./column.js" */
/** @import { Front } from "./front.js" */
/** @import { View } from "./view.js" */

/** @param {number} word */
function bitCount(word) {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const fours = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((fours + (fours >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/**
 * @param {Uint32Array} a
 * @param {Uint32Array} b
 */
function sharedBits(a, b) {
  let count = 0;
  for (let word = 0; word < a.length; word++) {
    count += bitCount(a[word] & b[word]);
  }
  return count;
}

/**
 * @param {Front} front
 * @param {View} view
 */
function passingBits(front, view) {
  let bits = front.everyPlan.slice();
  for (const [item, pin] of view.pins) {
    bits = bits.map((word, at) => word & (pin === "in" ? front.holders[item][at] : ~front.holders[item][at]));
  }
  view.ranges.forEach(({ least, most }, goal) => {
    const { totals } = front.goals[goal];
    for (let plan = 0; (least ?? most) !== null && plan < totals.length; plan++) {
      if ((least !== null && totals[plan] < least) || (most !== null && totals[plan] > most)) {
        bits[plan >>> 5] &= ~(1 << plan);
      }
    }
  });
  return bits;
}

/**
 * The knee, by the rule of Shortlist.Knee, so that the page and `packfront choose` suggest the same plan.
 * @param {Column[]} goals
 * @param {Int32Array} plans At least one.
 */
function kneeOf(goals, plans) {
  const distances = new Float64Array(plans.length);
  for (const { positions, sign } of goals) {
    let [worst, best] = [Infinity, -Infinity];
    for (let at = 0; at < plans.length; at++) {
      worst = Math.min(worst, sign * positions[plans[at]]);
      best = Math.max(best, sign * positions[plans[at]]);
    }
    for (let at = 0; best > worst && at < plans.length; at++) {
      distances[at] += ((best - sign * positions[plans[at]]) / (best - worst)) ** 2;
    }
  }
  return plans[distances.indexOf(distances.reduce((a, b) => Math.min(a, b)))];
}

/** The plans that pass a view's ranges and pins. */
export class Remaining {
  /**
   * @param {Front} front
   * @param {View} view
   */
  constructor(front, view) {
    this.bits = passingBits(front, view);
    this.count = sharedBits(this.bits, this.bits);
    this.plans = this.inOrder(new Int32Array(front.count).map((_, plan) => plan));
    this.isFiltered = view.pins.size > 0 || view.ranges.some(({ least, most }) => (least ?? most) !== null);

    // A goal with a floor, or a ceiling if it is minimised, counts as satisfied, unless all do.
    const unsatisfied = front.goals.filter(({ sign }, goal) => view.ranges[goal][sign > 0 ? "least" : "most"] === null);
    this.openGoals = unsatisfied.length > 0 ? unsatisfied : front.goals;
    this.suggested = this.count === 0 ? null : this.isFiltered ? kneeOf(this.openGoals, this.plans) : front.data.suggested;

    /** For each item, how many of them have it. */
    this.holding = front.holders.map((holders) => sharedBits(holders, this.bits));
  }

  /** @param {number} plan */
  has(plan) {
    return hasPlan(this.bits, plan);
  }

  /** @param {Int32Array} everyPlan In the order wanted. */
  inOrder(everyPlan) {
    const kept = new Int32Array(this.count);
    for (let at = 0, next = 0; at < everyPlan.length; at++) {
      if (this.has(everyPlan[at])) {
        kept[next++] = everyPlan[at];
      }
    }
    return kept;
  }
}
