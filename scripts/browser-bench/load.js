// Times the loading of a dropped instance, and then samples memory through one long run.

import { basename } from "node:path";
import { parseArgs } from "node:util";
import { button, configure, instanceMenu, whenText } from "../../tests/support/controls.js";
import { drop } from "../../tests/support/files.js";
import { megabytes, takeLongestTask, timeStop, withPage, workerMemory } from "./session.js";

/** @typedef {import("./session.js").Probed} Probed */

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    strategy: { type: "string", default: "auto" },
    time: { type: "string", default: "600" },
    samples: { type: "string", default: "20" },
  },
});
const [instance] = positionals;
const [seconds, samples] = [Number(values.time), Number(values.samples)];
if (positionals.length !== 1 || !(seconds >= 0 && samples >= 1)) {
  console.error(
    "usage: node scripts/browser-bench/load.js [--strategy auto] [--time 600] [--samples 20] INSTANCE",
  );
  process.exit(2);
}

await withPage(async (page) => {
  const [shown] = await Promise.all([
    instanceMenu(page).evaluate(whenText, { text: basename(instance), seconds: 120 }),
    drop(page, instance),
  ]);
  const dropped = await page.evaluate(() => /** @type {Probed} */ (window).probe.dropped);
  // Saving and diagnosis follow the first drawing, and count too.
  await page.waitForTimeout(2000);
  const longest = await takeLongestTask(page);
  console.error(
    `loaded in ${Math.round(shown - dropped)} ms; longest main-thread task ${longest} ms (0 is under 50)`,
  );
  if (seconds === 0) return;

  // The budget outlasts the samples, so that there is a run left to stop.
  await configure(page, { Notation: values.strategy, "Time limit (s)": seconds * 1.1 + 10, Workers: 1 });
  await button(page, "Start").click();
  const tools = await page.context().newCDPSession(page);
  const began = Date.now();
  console.log("seconds,worker_mb,page_wasm_mb,page_heap_mb,dom_nodes,longest_task_ms");
  for (let sample = 1; sample <= samples; sample++) {
    await page.waitForTimeout(Math.max(0, began + (sample * seconds * 1000) / samples - Date.now()));
    const task = await takeLongestTask(page);
    await tools.send("HeapProfiler.collectGarbage");
    const { usedSize } = await tools.send("Runtime.getHeapUsage");
    const { nodes } = await tools.send("Memory.getDOMCounters");
    const wasm = await page.evaluate(
      () => /** @type {Probed} */ (window).probe.wasm.memory.buffer.byteLength,
    );
    const elapsed = Math.round((Date.now() - began) / 1000);
    console.log(
      [elapsed, await workerMemory(page), megabytes(wasm), megabytes(usedSize), nodes, task].join(","),
    );
    // The forced collection is not the page's own work.
    await takeLongestTask(page);
  }
  if (await button(page, "Stop").isEnabled()) console.error(`Stop took ${await timeStop(page)} ms`);
});
