import { Column } from "./column.js";

/**
 * @typedef {object} Limit
 * @property {string} name
 * @property {string | null} scope The items that count, in words; null for all.
 * @property {"<=" | ">=" | "="} relation
 * @property {string} bound
 * @property {number} places
 * @property {number[]} items
 * @property {string[]} values What each of those items adds.
 */

/**
 * What PageData.cs writes. Arrays of bytes are in Base64.
 * @typedef {object} PageData
 * @property {string | null} result The name of the JSON result.
 * @property {string[]} items
 * @property {{ name: string, places: number, sign: number, values: string[] }[]} goals
 * @property {Limit[]} limits
 * @property {number[]} budgets The limits that have a column.
 * @property {number[]} always The items of every plan.
 * @property {number[]} varying The items of some plans.
 * @property {string} holders For each varying item, a bit for each plan.
 * @property {string} numbers Each plan's number in the whole front.
 * @property {string[]} totals The goals', the budgets', and the number of items.
 * @property {number} suggested
 */

/** @param {string} base64 */
function bytesOf(base64) {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) {
    bytes[at] = text.charCodeAt(at);
  }
  return bytes.buffer;
}

/**
 * @param {Uint32Array} bits
 * @param {number} plan
 */
export function hasPlan(bits, plan) {
  return ((bits[plan >>> 5] >>> plan) & 1) === 1;
}

/** The plans on the page. Everywhere, a plan and an item are their positions here. */
export class Front {
  /** @param {PageData} data */
  constructor(data) {
    this.data = data;
    this.items = data.items;
    this.numbers = new Int32Array(bytesOf(data.numbers));
    this.count = this.numbers.length;

    const headings = [...data.goals, ...data.budgets.map((limit) => ({ ...data.limits[limit], sign: 0 })), { name: "items", places: 0, sign: 0 }];
    this.columns = headings.map(({ name, places, sign }, at) => new Column(name, places, sign, new BigInt64Array(bytesOf(data.totals[at]))));
    this.goals = this.columns.slice(0, data.goals.length);

    const words = Math.ceil(this.count / 32);
    const [none, bits] = [new Uint32Array(words), new Uint32Array(bytesOf(data.holders))];

    /** A bit for each plan. */
    this.everyPlan = none.map((_, word) => 2 ** Math.min(32, this.count - 32 * word) - 1);

    /** For each item, a bit for each plan that has it. @type {Uint32Array[]} */
    this.holders = data.items.map(() => none);
    data.always.forEach((item) => (this.holders[item] = this.everyPlan));
    data.varying.forEach((item, row) => (this.holders[item] = bits.subarray(row * words, (row + 1) * words)));
  }

  /** @param {number} plan */
  itemsOf(plan) {
    return [...this.holders.keys()].filter((item) => hasPlan(this.holders[item], plan));
  }

  /**
   * @param {Limit} limit
   * @param {number} plan
   */
  useOf(limit, plan) {
    return limit.items.reduce((total, item, at) => (hasPlan(this.holders[item], plan) ? total + BigInt(limit.values[at]) : total), 0n);
  }
}
