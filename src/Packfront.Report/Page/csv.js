import { html } from "./dom.js";
import { plainNumber } from "./numbers.js";

/** @import { Front } from "./front.js" */

const BYTE_ORDER_MARK = "\uFEFF";
const DOWNLOAD_MILLISECONDS = 60_000;

/**
 * The apostrophe keeps a spreadsheet from running the text as a formula.
 * @param {string} text
 */
function textCell(text) {
  return `"${/^\s*[=+\-@＝＋－＠]|^[\t\r\n]/.test(text) ? "'" : ""}${text.replaceAll('"', '""')}"`;
}

/**
 * @param {string} name
 * @param {string[][]} rows
 */
function download(name, rows) {
  const href = URL.createObjectURL(new Blob([BYTE_ORDER_MARK, ...rows.map((cells) => `${cells.join(",")}\n`)], { type: "text/csv" }));
  html("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_MILLISECONDS);
}

/**
 * A row for each item, with what it adds to the goals and the budgets. `packfront explain --plan` reads it.
 * @param {Front} front
 * @param {number} plan
 */
export function downloadPlan(front, plan) {
  const { goals, budgets, limits } = front.data;
  const columns = [
    ...goals.map((goal) => ({ ...goal, byItem: new Map(goal.values.entries()) })),
    ...budgets.map((at) => limits[at]).map((limit) => ({ ...limit, byItem: new Map(limit.items.map((item, at) => [item, limit.values[at]])) })),
  ];
  download(`plan-${front.numbers[plan]}.csv`, [
    ["item", ...columns.map(({ name }) => textCell(name))],
    ...front.itemsOf(plan).map((item) => [textCell(front.items[item]), ...columns.map(({ byItem, places }) => plainNumber(BigInt(byItem.get(item) ?? 0), places))]),
  ]);
}

/**
 * A row for each plan, laid out as by `packfront solve --out plans.csv`.
 * @param {Front} front
 * @param {Int32Array} plans
 */
export function downloadPlans(front, plans) {
  const columns = front.columns.slice(0, -1);
  download("plans.csv", [
    ["plan", ...columns.map(({ name }) => textCell(name)), "items"],
    ...[...plans].map((plan) => [
      String(front.numbers[plan]),
      ...columns.map(({ totals, places }) => plainNumber(totals[plan], places)),
      textCell(front.itemsOf(plan).map((item) => front.items[item]).join("; ")),
    ]),
  ]);
}
