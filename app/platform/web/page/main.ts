// Starts the program in the page. The same script, in a worker, waits for an errand.

import { pageMethods, say, unpacked, unpackHeldFiles } from "./elements";
import { awaitErrand } from "./errand";
import { Keeping } from "./keeping";
import { onMac } from "./keys";
import { instantiated, tell } from "./program";
import { newContext, Screen } from "./screen";
import { uploadMethods } from "./uploads";
import { workerMethods } from "./workers";

/** The address, and what happens when the page is left. */
function addressMethods(keeping: Keeping, embedded: boolean, leave: () => void): object {
  let unsaved = false;
  // Unsaved work outlives a reload but not the tab, and the browser does not say which of them is coming.
  addEventListener("beforeunload", (event) => unsaved && !embedded && event.preventDefault());
  addEventListener("pagehide", leave);
  addEventListener("hashchange", () => {
    unsaved &&= !keeping.remembers;
    location.reload();
  });
  return {
    address: (): string => location.href.split("#")[0],
    openTab: (address: string): void => void open(address, "_blank", "noopener"),
    setFragment(fragment: string): void {
      try {
        history.replaceState(null, "", fragment ? `#${fragment}` : location.href.split("#")[0]);
      } catch {
        // A sandboxed frame has no address of its own to change.
      }
      keeping.note({ fragment: location.hash });
    },
    noteDocument(document: object, unsavedWork: boolean): void {
      unsaved = unsavedWork;
      keeping.note({ fragment: location.hash, document });
    },
  };
}

async function start(): Promise<void> {
  const pristine = document.documentElement.cloneNode(true) as HTMLElement;
  const context = newContext();
  if (!context) {
    return say(
      "Frusta needs WebGL 2, which this browser does not offer.\n" +
        "Switch on its graphics acceleration, or use a current Chrome, Edge, Firefox or Safari.",
    );
  }
  if (typeof WebAssembly === "undefined" || typeof DecompressionStream === "undefined") {
    return say("This browser is too old for Frusta, or has WebAssembly switched off.");
  }
  const code = await WebAssembly.compileStreaming(unpacked("wasm", "application/wasm"));
  const program = await instantiated(code);
  const embedded = /[#&]embed(=|&|$)/.test(location.hash);
  // For the tests and the benchmark, as ui/probes.h explains.
  const probes = new URLSearchParams(location.search);
  const timedFrames = Number(probes.get("time-frames")) || 0;
  if (probes.has("widget-map")) {
    Object.assign(window, { widgetMap: () => new TextDecoder().decode(program.FS.readFile("/tmp/widgets")) });
  }

  unpackHeldFiles(program.FS);
  const keeping = new Keeping(program.FS, embedded, (text) => screen.send({ kind: "message", text, bad: false }));
  await keeping.restoreFiles().catch(() => {}); // The program names each file that it misses.
  const screen = new Screen(program, context, embedded, () => keeping.follow(true));
  screen.timed = timedFrames > 0;
  const filesArrived = (fonts: boolean): void => {
    keeping.follow(false);
    screen.send({ kind: fonts ? "forget" : "redraw" });
  };
  const leave = (): void => {
    screen.send({ kind: "leave" });
    keeping.follow(true);
  };
  program.host = {
    renderer: screen.renderer,
    ...screen.keys.methods,
    ...addressMethods(keeping, embedded, leave),
    ...pageMethods(program.FS, pristine),
    ...uploadMethods(program, screen.send, filesArrived, !embedded),
    ...workerMethods(program, code),
  };
  tell(program, {
    kind: "start",
    fragment: location.hash.slice(1),
    resumed: keeping.resumed(),
    remembers: keeping.remembers,
    mac: onMac,
    probed: probes.has("widget-map"),
    timedFrames,
  });
  keeping.follow(false);
  screen.request();
}

if (typeof document === "undefined") {
  awaitErrand();
} else {
  start().catch((error: unknown) => say(`Frusta could not start: ${error instanceof Error ? error.message : error}`));
}
