// A total is a whole number of its column's last decimal place, held as a bigint so that none is ever rounded.

/**
 * As programs read it, such as -1234.50.
 * @param {bigint} units
 * @param {number} places
 */
export function plainNumber(units, places) {
  const digits = (units < 0n ? -units : units).toString().padStart(places + 1, "0");
  return (units < 0n ? "-" : "") + (places === 0 ? digits : `${digits.slice(0, -places)}.${digits.slice(-places)}`);
}

/**
 * A plain number as people read it, such as −1,234.50.
 * @param {string} plain
 */
export function grouped(plain) {
  return plain.replace(/\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ",")).replace("-", "−");
}

/**
 * @param {bigint} units
 * @param {number} places
 */
export function shownNumber(units, places) {
  return grouped(plainNumber(units, places));
}

/**
 * @param {number} count
 * @param {string} noun
 */
export function counted(count, noun) {
  return `${grouped(String(count))} ${noun}${count === 1 ? "" : "s"}`;
}

/**
 * The greatest multiple of a step that is not above a number.
 * @param {bigint} units
 * @param {bigint} step
 */
export function floorTo(units, step) {
  return units - (((units % step) + step) % step);
}

/**
 * Reads a bound. Commas may only group thousands, so that 1,5 is refused rather than taken for 15.
 * @param {string} text
 * @param {number} places
 * @param {"least" | "most"} side Further decimals are rounded inward, which keeps the same totals within the bound.
 * @returns {bigint | null} Null if it is no number.
 */
export function readBound(text, places, side) {
  const parts = /^([-−+]?)(\d*|[1-9]\d{0,2}(?:,\d{3})+)(?:\.(\d*))?$/.exec(text.trim());
  if (!parts || !/\d/.test(text)) {
    return null;
  }

  const [, sign, whole, fraction = ""] = parts;
  const finer = BigInt(whole.replaceAll(",", "") + fraction.padEnd(places, "0")) * (sign === "" || sign === "+" ? 1n : -1n);
  const unit = 10n ** BigInt(Math.max(0, fraction.length - places));
  return (side === "most" ? floorTo(finer, unit) : -floorTo(-finer, unit)) / unit;
}

/**
 * The least of 1, 2, 5, 10, 20 and so on that crosses a span in so many steps.
 * @param {bigint} span
 * @param {number} steps From 1.
 */
export function roundStep(span, steps) {
  for (let power = 1n; ; power *= 10n) {
    const step = [power, 2n * power, 5n * power].find((size) => size * BigInt(steps) >= span);
    if (step) {
      return step;
    }
  }
}
