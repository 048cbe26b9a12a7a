const assert = require("node:assert/strict");
const { execFileSync } = require("node:child_process");
const fs = require("node:fs");
const http = require("node:http");
const path = require("node:path");
const { after, before, test } = require("node:test");
const zlib = require("node:zlib");
const { RealPage, desktop, eventually, launch, pageFile, sleep, written } = require("./real_page");

const bunny = "/usr/share/glmark2/models/bunny.obj";
const phone = { viewport: { width: 390, height: 760 }, deviceScaleFactor: 2, hasTouch: true, isMobile: true };
let browser;
before(async () => (browser = await launch()));
after(() => browser.close());

function pageTest(name, options, steps) {
  test(name, async (t) => {
    const real = await RealPage.open(browser, { fragment: "lesson=near-far", ...options });
    t.after(() => real.close());
    await steps(real, t);
    assert.deepEqual(real.complaints, []);
  });
}

const linkTo = (text) => `scene=${zlib.deflateSync(text).toString("base64url")}`;
const probed = (address) => address.replace(/(\?widget-map)?#/, "?widget-map#");
const reportOf = (file) => JSON.parse(desktop("inspect", "--json", file));

/** A server that sends no special headers. */
async function served(t, pages) {
  const server = http.createServer((request, response) => {
    response.setHeader("Content-Type", "text/html");
    response.end(pages[request.url.split("?")[0]]?.() ?? "");
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  t.after(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}

test("the page is at most 12 MB, and 4 MB gzipped", () => {
  const bytes = fs.readFileSync(pageFile);
  assert(bytes.length <= 12e6);
  assert(zlib.gzipSync(bytes).length <= 4e6);
});

pageTest("numbers and views are dragged, typed and undone", {}, async (real) => {
  await real.drag("projection.fovy", 40, 0);
  assert.equal(await real.shown("projection.fovy"), "60.0°");
  await real.enter("projection.far", "35/2");
  assert.equal(await real.shown("projection.far"), "17.50");
  await real.drag("view.camera", 60, 0);
  assert.notEqual(await real.shown("camera.eye.x"), "0.00");
  await real.key("Control+z");
  await real.key("Control+z");
  assert.deepEqual([await real.shown("camera.eye.x"), await real.shown("projection.far")], ["0.00", "10.60"]);
  const scene = await real.saved();
  assert.match(scene, /fovy = 60/);
  assert.equal(reportOf(written("saved.toml", scene)).views.length, 2);
  assert.equal(real.requests.length, 1);
});

pageTest("pasted code is judged, by key and by menu", {}, async (real) => {
  await real.paste("glm::perspective(glm::radians(50.0f), 1.5f, 0.0f, 100.0f); // é");
  assert.equal(await real.shown("projection.fovy"), "50.0°");
  assert.match(await real.shown("status"), /near/);
  await real.page.evaluate(() => navigator.clipboard.writeText("gluPerspective(33, 1, 1, 10);"));
  await real.menu("Edit", "Paste code or a matrix");
  await eventually("the second paste", async () => (await real.shown("projection.fovy")) === "33.0°");
});

pageTest("models come by drop and by Open, and a scene finds its model by name", {}, async (real) => {
  await real.drop(bunny);
  await real.titled("bunny.obj");
  await real.key(" ");
  const scene = await real.saved();
  assert.match(scene, /path = "bunny.obj"/);
  await real.drop(written("mine.toml", scene.replace("bunny.obj", "../models/bunny.obj")));
  await real.titled("mine.toml");

  const corners = Buffer.from(new Float32Array([0, 0, 0, 1, 0, 0, 0, 1, 0]).buffer);
  const gltf = {
    asset: { version: "2.0" },
    scene: 0,
    scenes: [{ nodes: [0] }],
    nodes: [{ mesh: 0 }],
    meshes: [{ primitives: [{ attributes: { POSITION: 0 } }] }],
    accessors: [{ bufferView: 0, componentType: 5126, count: 3, type: "VEC3", min: [0, 0, 0], max: [1, 1, 0] }],
    bufferViews: [{ buffer: 0, byteLength: 36 }],
    buffers: [{ uri: "corners.bin", byteLength: 36 }],
  };
  await real.choose(written("corners.bin", corners), written("trépied.gltf", JSON.stringify(gltf)));
  await real.titled("trépied.gltf");

  await real.menu("File", "Save as page…");
  await real.click("dialog.bunny.toml");
  await real.click("dialog.mine.toml");
  const copy = await RealPage.open(browser, { file: await real.downloaded(() => real.click("dialog.Save page")) });
  await copy.titled("trépied.toml");
  await copy.close();
});

pageTest("3MF and compressed glTF open, and so do a model's cameras", {}, async (real) => {
  await real.drop(path.join(__dirname, "../files/thumbnail.3mf"));
  await real.titled("thumbnail.3mf");
  const engine = "/usr/share/assimp/models/glTF2/draco/2CylinderEngine";
  await real.choose(`${engine}.gltf`, `${engine}.bin`);
  await real.titled("2CylinderEngine.gltf");
  await real.click("cameras.Open as views");
  const fovy = /fovy = ([0-9.]+)/.exec(desktop("print", `${engine}.gltf`, "--cameras"))[1];
  assert(Math.abs(parseFloat(await real.shown("projection.fovy")) - fovy) < 0.06);
});

pageTest("a folder of code is read with its own headers", {}, async (real) => {
  written("program/include/settings.h", "const float angle = 71;");
  written("program/main.cpp", '#include "include/settings.h"\nint main() { gluPerspective(angle, 1, 1, 10); }');
  await real.drop(path.dirname(written("program/notes.txt", "unrelated")));
  await real.titled("main.cpp");
  assert.equal(await real.shown("projection.fovy"), "71.0°");
});

pageTest("a model that cannot be read names the cause, and the scene stays", {}, async (real) => {
  const nested = `<COLLADA version="1.4.1"><library_visual_scenes><visual_scene id="s">${"<node>".repeat(300_000)}${"</node>".repeat(300_000)}</visual_scene></library_visual_scenes></COLLADA>`;
  for (const [name, content, cause] of [
    ["cut.obj", "v 0 0 0\nf 1 2 3\n", /^cut\.obj: /],
    ["house.blend", "BLENDER", /rarer formats, such as Blender/],
    ["nested.dae", nested, /^nested\.dae: .*crashed/],
  ]) {
    await real.drop(written(name, content));
    assert.match(await real.shown("dialog.message"), cause);
    await real.key("Enter");
  }
  await real.titled("near-far");
});

pageTest("figures are downloads, which the desktop and the page open again", {}, async (real) => {
  await real.enter("projection.fovy", "47");
  const exported = async (format) => {
    await real.key("Shift+E");
    await real.click(`dialog.${format}`);
    return real.downloaded(() => real.key("Enter"));
  };
  const pdf = await exported("pdf");
  assert.match(execFileSync("pdftotext", [pdf, "-"], { encoding: "utf8" }), /fovy = 47°/);
  assert.match(desktop("print", await exported("svg")), /fovy = 47/);
  await real.key("Control+z");
  await real.drop(pdf);
  await real.titled("near-far.pdf");
  assert.equal(await real.shown("projection.fovy"), "47.0°");
});

pageTest("an animation shows progress, can be cancelled, and comes as a GIF or an archive", {}, async (real) => {
  await real.key("Shift+E");
  await real.enter("dialog.width", "320");
  await real.enter("dialog.height", "180");
  await real.click("dialog.Choose");
  await real.click("dialog.Choose.field of view");
  await real.enter("dialog.frames", "2000");
  const downloads = [];
  real.page.on("download", (download) => downloads.push(download.suggestedFilename()));
  await real.page.keyboard.press("Enter");
  await eventually("progress", async () => Number((await real.widgets()).get("dialog.progress")?.shown) > 0);
  await real.key("Escape");
  await eventually("the worker to end", () => real.page.workers().length === 0);

  await real.key("Shift+E");
  await real.enter("dialog.frames", "3");
  assert.equal(fs.readFileSync(await real.downloaded(() => real.key("Enter")), "latin1").slice(0, 6), "GIF89a");
  await real.key("Shift+E");
  await real.click("dialog.svg");
  const archive = await real.downloaded(() => real.key("Enter"));
  assert.match(execFileSync("unzip", ["-t", archive], { encoding: "utf8" }), /near-far-02\.svg +OK\nNo errors/);
  assert.deepEqual(downloads, ["near-far.gif", "near-far.zip"]);
});

pageTest("a copied link opens the same scene from a plain web server, and in a frame", {}, async (real, t) => {
  let frame = "";
  const site = await served(t, { "/frusta.html": () => fs.readFileSync(pageFile), "/notes.html": () => frame });
  await real.go(`${site}/frusta.html?widget-map#lesson=near-far`);
  await real.enter("projection.near", "3.25");
  await real.menu("File", "Copy link");
  const link = await real.clipboard();
  assert.equal(real.page.url(), link);
  const student = await RealPage.open(browser, { address: link });
  assert.equal(await student.saved(), await real.saved());
  assert.deepEqual(student.requests, [link.split("#")[0]]);

  await real.menu("File", "Embed in notes…");
  await real.click("dialog.aspect");
  await real.click("dialog.eye");
  await real.click("dialog.Copy HTML");
  frame = await real.clipboard();
  assert.match(await student.saved(), /^answer = /m);
  assert.doesNotMatch(zlib.inflateSync(Buffer.from(frame.match(/scene=([\w-]+)/)[1], "base64url")).toString(), /^answer/m);
  await student.page.goto(`${site}/notes.html`);
  const inner = await (await student.page.locator("iframe").elementHandle()).contentFrame();
  await inner.waitForFunction(() => document.title === "link.toml – Frusta");
  await student.go(inner.url());
  const names = [...(await student.widgets()).keys()];
  assert(!names.some((name) => /^(menu|tab|notes|status)|aspect/.test(name)), names.join());
  assert.equal(await student.shown("embedded.camera.projection.near"), "3.25");
  await student.drag("embedded.camera.projection.fovy", 20, 0);
  assert.equal(await student.shown("embedded.camera.projection.fovy"), "50.0°");
  assert.equal(await student.shown("embedded.camera.camera.eye.z"), "8.00");
  await student.click("embedded.Reset");
  assert.equal(await student.shown("embedded.camera.projection.fovy"), "40.0°");
  await student.close();
});

pageTest("a bad link names the cause", {}, async (real) => {
  for (const [fragment, cause] of [
    [linkTo('title = "a"').slice(0, -4), /damaged or cut short/],
    [linkTo("#".repeat(5 << 20)), /limit of 4 MB/],
    [linkTo("[[view]]\nprojection = { fov = 3 }"), /link\.toml:2: "fov"/],
    [linkTo('[[object]]\nshape = "model"\npath = "/dev/urandom"'), /not a file/],
    ["lesson=near-fra", /near-far/],
  ]) {
    await real.go(probed(`file://${pageFile}#${fragment}`));
    assert.match(await real.shown("dialog.message"), cause);
  }
  await real.go(probed(`file://${pageFile}#embed=camera.projection.fov&lesson=near-far`));
  assert.match(await real.shown("embedded.mistakes"), /fovy/);
});

pageTest("a saved page opens on the lecturer's scenes, whose text stays text", {}, async (real) => {
  const words = "</script><script>document.title = 'ran'</script><!-- @HOST@ $& ü";
  const scene = (extra) => `title = "A"\nnotes = ${JSON.stringify(words)}\n${extra}`;
  const model = '[[object]]\nshape = "model"\npath = "bunny.obj"';
  await real.drop(written("1 <img src=x>.toml", scene("")), written("2.toml", scene(model)), written("3-answers.toml", scene("")), bunny);
  await real.titled("1 <img src=x>.toml");
  await real.key(" ");
  await real.menu("File", "Save as page…");
  await real.click("dialog.3-answers.toml");
  const file = await real.downloaded(() => real.click("dialog.Save page"));
  const copy = await RealPage.open(browser, { file });
  await copy.titled("1 <img src=x>.toml");
  assert.equal(await copy.shown("notes.text"), words);
  assert.equal(await copy.page.locator("script").count(), await real.page.locator("script").count());
  await copy.page.keyboard.press("PageDown");
  await copy.titled("2.toml");
  await copy.key("PageDown");
  assert.equal(await copy.shown("status"), "This is the last one.");
  assert.deepEqual([copy.complaints, copy.requests.length], [[], 1]);
  await copy.close();
});

pageTest("unsaved work and its model survive a reload, also from the shelf", {}, async (real) => {
  await real.enter("projection.far", "17");
  await real.reload();
  assert.equal(await real.shown("projection.far"), "17.00");
  await real.key("Control+s");
  await real.drop(bunny);
  await real.titled("bunny.obj");
  await real.key(" ");
  await real.enter("projection.far", "23");
  await real.reload();
  await real.titled("*bunny.obj");
  await real.page.keyboard.press("PageDown");
  await eventually("a lesson", () => real.page.url().includes("#lesson="));
  await real.reload();
  await real.menu("File", "Back to bunny.obj (unsaved)");
  assert.equal(await real.shown("projection.far"), "23.00");
  assert.match(await real.saved(), /path = "bunny.obj"/);
});

pageTest("a file never takes the place of another of its name, nor a saved scene that of its link", {}, async (real) => {
  await real.drop(written("one/a.toml", 'notes = "one"'));
  await real.titled("a.toml");
  await real.key(" ");
  await real.enter("projection.far", "17");
  await real.drop(written("two/a.toml", 'notes = "two"'));
  await real.downloaded(() => real.click("dialog.Save"));
  await eventually("the second file", async () => (await real.shown("notes.text")) === "two");

  const link = probed(`file://${pageFile}#${linkTo("[[view]]\nprojection = { far = 31 }")}`);
  await real.go(link);
  await real.enter("projection.far", "17");
  assert.match(await real.saved(), /far = 17/);
  await real.go(link);
  assert.equal(await real.shown("projection.far"), "31.00");
});

pageTest("a lost context is replaced, and shows the same picture", {}, async (real) => {
  await real.drag("projection.far", 30, 0);
  await real.page.mouse.move(600, 10);
  const still = async () => {
    await eventually("the page to idle", async () => {
      const frame = await real.shown("frame");
      await sleep(1000);
      return frame === (await real.shown("frame"));
    });
    return real.page.screenshot({ clip: { x: 0, y: 40, width: 1280, height: 640 } });
  };
  const before = await still();
  const old = await real.page.$("canvas");
  await old.evaluate((canvas) => canvas.getContext("webgl2").getExtension("WEBGL_lose_context").loseContext());
  await eventually("a new canvas", () => old.evaluate((canvas) => !canvas.isConnected));
  assert(before.equals(await still()));
  real.pauses = 0;
  await real.key("Control+z");
  assert.equal(await real.shown("projection.far"), "10.60");
});

pageTest("it follows the window's size and pixel ratio", { deviceScaleFactor: 1.5 }, async (real) => {
  const size = () => real.page.$eval("canvas", (canvas) => [canvas.width, canvas.height]);
  assert.deepEqual(await size(), [1920, 1080]);
  assert.equal((await real.find("menu.File")).height > 34, true);
  await real.page.setViewportSize({ width: 900, height: 500 });
  await real.settle();
  assert.deepEqual(await size(), [1350, 750]);
  await real.drag("projection.fovy", 20, 0);
  assert.equal(await real.shown("projection.fovy"), "50.0°");
});

pageTest("on a phone, fingers orbit, pinch, pan, drag a number and scroll", phone, async (real) => {
  assert((await real.find("tab.Camera")).y > (await real.find("view.camera")).y);
  await real.touch("view.camera", [0, 0, 40, 0]);
  assert.notEqual(await real.shown("camera.eye.x"), "0.00");
  await real.touch("view.camera", [0, -20, 0, -70], [0, 20, 0, 70]);
  assert(parseFloat(await real.shown("projection.fovy")) < 30);
  await real.touch("view.camera", [-20, 0, -20, 50], [20, 0, 20, 50]);
  assert.notEqual(await real.shown("camera.center.y"), "0.00");
  await real.touch("camera.up.x", [0, 0, 40, 0]);
  const up = await real.find("camera.up.x");
  assert(parseFloat(up.shown) > 0);
  await real.touch("camera.up.x", [0, 0, 2, -40]);
  assert.deepEqual(await real.find("camera.up.x"), { ...up, y: up.y - 80 });

  const [x, y] = await real.middleOf("projection.far");
  await Promise.all([real.page.touchscreen.tap(x, y), real.page.touchscreen.tap(x + 5, y + 3)]);
  await eventually("a keyboard", () => real.page.evaluate(() => document.activeElement.tagName === "TEXTAREA"));
  await real.page.keyboard.insertText("12");
  await real.key("Enter");
  assert.equal(await real.shown("projection.far"), "12.00");
});

const asMac = () => Object.defineProperty(navigator, "platform", { value: "MacIntel" });
pageTest("a Mac has Cmd", { before: asMac }, async (real) => {
  await real.enter("projection.far", "17");
  await real.key("Meta+z");
  assert.equal(await real.shown("projection.far"), "10.60");
  await real.key("Meta+Shift+z");
  assert.equal(await real.shown("projection.far"), "17.00");
});

pageTest("the browser's shortcuts stay its own, and Frusta's have other keys", {}, async (real) => {
  const taken = (init) => real.page.evaluate((key) => !dispatchEvent(new KeyboardEvent("keydown", { ...key, cancelable: true })), init);
  for (const key of "tnwdeqrlpf12+-0") {
    assert.equal(await taken({ key, ctrlKey: true }), false, key);
  }
  for (const init of [{ key: "F5" }, { key: "F12" }, { key: "F6" }, { key: "f", altKey: true }, { key: "ArrowLeft", altKey: true }]) {
    assert.equal(await taken(init), false, init.key);
  }
  await real.titled("near-far");
  const views = async () => [...(await real.widgets()).keys()].filter((name) => name.startsWith("view.")).length;
  await real.key("Shift+A");
  assert.equal(await views(), 3);
  await real.key("Shift+W");
  assert.equal(await views(), 2);
  await real.key("h");
  assert.equal(await real.shown("dialog.title"), "Keys and mouse");
});

pageTest("a font that is dropped supplies the letters that Frusta's own lack", { fragment: linkTo('caption = "相机"') }, async (real) => {
  assert.match(await real.shown("status"), /Drop a font/);
  await real.drop("/usr/share/fonts/truetype/wqy/wqy-microhei.ttc");
  await eventually("the font", async () => /^The whole scene/.test(await real.shown("status")));
});

test("without WebGL 2 it says so", async (t) => {
  const bare = await launch(["--disable-3d-apis"]);
  t.after(() => bare.close());
  const page = await bare.newPage();
  await page.goto(`file://${pageFile}`);
  assert.match(await page.locator("#message").innerText(), /needs WebGL 2/);
});

pageTest("an exercise is marked, and a reload remembers that it was solved", { fragment: "lesson=triangle" }, async (real) => {
  await real.click("task.down");
  for (const [cell, number] of ["-1", "2", "-3", "1"].entries()) {
    await real.click(`task.point.eye.${cell}`);
    await real.page.keyboard.type(number);
    await real.settle();
  }
  await real.click("task.Check");
  assert.equal(await real.shown("task.verdict"), "Right.");
  await real.reload();
  await real.click("task.down");
  await real.shown("task.solved");
  assert.equal(real.requests.length, 2);
});

pageTest("a match is judged by its picture", { fragment: "lesson=match-3" }, async (real) => {
  await real.click("task.Check");
  assert.match(await real.shown("task.verdict"), /too small/);
  const wanted = desktop("print", "--lesson", "match-3").split('name = "wanted"')[1];
  const center = JSON.parse(wanted.match(/center = (\[.*?\])/)[1]);
  await real.enter("task.camera.center.x", `${center[0]}`);
  await real.enter("task.camera.center.y", `${center[1]}`);
  await real.enter("task.projection.fovy", wanted.match(/fovy = (\d+)/)[1]);
  await real.click("task.Check");
  assert.equal(await real.shown("task.verdict"), "That is the picture.");
});

pageTest("a seed gives the desktop's worksheet", {}, async (real) => {
  await real.menu("Practice", "Write a worksheet…");
  await real.enter("dialog.each", "40");
  await real.enter("dialog.seed", "2027");
  await real.click("dialog.JSON");
  await real.click("dialog.key");
  const ours = await real.downloaded(() => real.click("dialog.Write"));
  const theirs = written("desktop.json", "");
  desktop("worksheet", "-o", theirs, "--seed", "2027", "--count", "480");
  const told = (file) => JSON.parse(fs.readFileSync(file)).exercises;
  assert.deepEqual(told(ours), told(theirs));

  await real.menu("Practice", "Write a worksheet…");
  await real.enter("dialog.each", "1");
  await real.click("dialog.PDF");
  await real.click("dialog.key");
  const archive = await real.downloaded(() => real.click("dialog.Write"));
  assert.match(execFileSync("unzip", ["-l", archive], { encoding: "utf8" }), /worksheet\.pdf[^]*worksheet-key\.pdf|worksheet-key\.pdf[^]*worksheet\.pdf/);
});
