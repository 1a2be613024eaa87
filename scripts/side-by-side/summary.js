// What pairs of runs say about two builds.

/** @typedef {import("./solvers.js").Result} Result */
/** @typedef {{ before: Result, after: Result }} Pair */

/** @type {(values: number[]) => number} */
const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;
/** @type {(result: Result) => number} */
const speed = ({ evaluations, seconds }) => evaluations / seconds;
/** @type {(ratio: number) => string} */
const change = (ratio) => `${ratio < 1 ? "" : "+"}${(100 * (ratio - 1)).toFixed(1)}%`;

/**
 * The median of the ratios, which a busy moment cannot move far, and from six pairs on the range
 * that holds it with about 95% confidence.
 * @param {number[]} ratios
 * @returns {string}
 */
function medianChange(ratios) {
  const [sorted, last] = [ratios.toSorted((a, b) => a - b), ratios.length - 1];
  const median = change(Math.sqrt(sorted[Math.floor(last / 2)] * sorted[Math.ceil(last / 2)]));
  if (ratios.length < 6) return median;
  const low = Math.max(0, Math.floor(last / 2 - 0.98 * Math.sqrt(ratios.length)));
  return `${median} (${change(sorted[low])} to ${change(sorted[last - low])})`;
}

/**
 * @param {Pair[]} pairs
 * @returns {string}
 */
export function summarise(pairs) {
  /** @type {(figure: (result: Result) => number) => string} */
  const means = (figure) =>
    [pairs.map(({ before }) => figure(before)), pairs.map(({ after }) => figure(after))]
      .map((values) => mean(values).toFixed(1))
      .join(" → ");
  const same = pairs.filter(({ before, after }) => before.solution === after.solution).length;
  return [
    `speed ${medianChange(pairs.map(({ before, after }) => speed(after) / speed(before)))}`,
    `M evaluations a second ${means((result) => speed(result) / 1e6)}`,
    `violations ${means(({ violations }) => violations)}`,
    `cost ${means(({ cost }) => cost)}`,
    `the same timetable in ${same} of ${pairs.length}`,
  ].join("; ");
}
