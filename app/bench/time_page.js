// Prints the milliseconds until the page's first picture, or those of one frame. benchmark.py runs it.
// @ts-check

const { pathToFileURL } = require("node:url");
const { chromium } = require("playwright-core");

/**
 * @param {string} file
 * @param {string} work "first" or "frame"
 * @param {string} fragment
 * @returns {Promise<number>}
 */
async function timed(file, work, fragment) {
  const browser = await chromium.launch({
    executablePath: "/usr/bin/chromium",
    args: ["--use-angle=swiftshader", "--enable-unsafe-swiftshader", "--disable-frame-rate-limit"],
  });
  try {
    const page = await browser.newPage({ viewport: { width: 1600, height: 900 } });
    if (work === "frame") {
      const printed = page.waitForEvent("console", { predicate: (line) => /^[\d.]+$/.test(line.text()), timeout: 120_000 });
      await page.goto(`${pathToFileURL(file)}?time-frames=60#${fragment}`);
      return Number((await printed).text());
    }
    await page.goto(`${pathToFileURL(file)}#${fragment}`);
    const drawn = await page.waitForFunction(() => {
      const context = document.getElementById("message")?.hidden && document.querySelector("canvas")?.getContext("webgl2");
      // Reading a pixel waits until it is really there.
      context && context.readPixels(0, 0, 1, 1, context.RGBA, context.UNSIGNED_BYTE, new Uint8Array(4));
      return context ? performance.now() : 0;
    });
    return await drawn.jsonValue();
  } finally {
    await browser.close();
  }
}

timed(process.argv[2], process.argv[3], process.argv[4] ?? "").then(console.log);
