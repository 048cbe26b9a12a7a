// Every lesson, in the browser and on the desktop.

const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const { test } = require("node:test");
const { PNG } = require("pngjs");
const { RealPage, desktop, folder, launch } = require("./real_page");

/** The share of the pixels in which some channel differs by more than `slack`, of 255. */
function shareThatDiffers(files, slack) {
  const [a, b] = files.map((file) => PNG.sync.read(fs.readFileSync(file)));
  assert.deepEqual([a.width, a.height], [b.width, b.height]);
  let count = 0;
  for (let i = 0; i < a.data.length; i += 4) {
    count += [0, 1, 2, 3].some((channel) => Math.abs(a.data[i + channel] - b.data[i + channel]) > slack) ? 1 : 0;
  }
  return count / (a.width * a.height);
}

const numbersIn = (code) => code.replace(/#.*/g, "").match(/-?\d+\.?\d*(e-?\d+)?/g).map(Number);

test("each lesson has the desktop's matrices and pixels", async (t) => {
  const browser = await launch();
  t.after(() => browser.close());
  // In a narrower window, a plot beside a view would take more room than it has in a figure.
  const real = await RealPage.open(browser, { viewport: { width: 1200, height: 600 } });
  await real.key(" ");
  await real.key("i");
  await real.key("n");
  await real.key("Shift+E");
  await real.enter("dialog.width", "960");
  await real.enter("dialog.height", "540");
  await real.key("Escape");
  const lessons = desktop("lessons").trim().split("\n");
  assert(lessons.length >= 41);
  for (const name of lessons.map((line) => line.split(" ")[0])) {
    await t.test(name, async (one) => {
      await real.page.keyboard.press("PageDown");
      await real.titled(name);
      if (["triangle", "snowman"].includes(name)) {
        await real.key("x"); // They open on a task, in which nothing can be copied.
      }
      await real.menu("Edit", "Copy as NumPy");
      const size = (await real.shown("arrangement")).split(" ")[0];
      const ours = numbersIn(await real.clipboard());
      const theirs = numbersIn(desktop("print", "--lesson", name, "--as", "numpy", "--size", size));
      assert.equal(ours.length, theirs.length);
      // The two C libraries may round a sine differently in its last place.
      ours.forEach((number, i) => assert(Math.abs(number - theirs[i]) <= 1e-13 * Math.max(1, Math.abs(number)), `${number}, ${theirs[i]}`));

      await real.page.keyboard.press("Shift+E");
      const drawn = await real.downloaded(() => real.key("Enter"));
      desktop("render", "--lesson", name, "--size", "960x540", "-o", "desktop.png");
      const [any, plainly] = [0, 4].map((slack) => shareThatDiffers([drawn, path.join(folder, "desktop.png")], slack));
      one.diagnostic(`${(100 * plainly).toFixed(2)}% of the pixels differ by more than 4, ${(100 * any).toFixed(2)}% at all`);
      assert(plainly < 0.01);
    });
  }
  assert.deepEqual(real.complaints, []);
});
