// A worker's side of `inWorker`: it takes on the page's memory and files, and makes one call.

import { drawWith, filesFolder, FolderWatch, instantiated, putFile, rendererOf } from "./program";

export const resultFile = "/tmp/result";

export interface Errand {
  code: WebAssembly.Module;
  memory: Uint8Array;
  stackTop: number;
  address: number;
  files: [string, Uint8Array][];
}

/** `WorkerTask::hearFromWorker` reads `news`. */
export interface Report {
  news: object;
  result?: Uint8Array;
  written?: [string, Uint8Array][];
}

async function run(errand: Errand): Promise<Report> {
  const program = await instantiated(errand.code);
  errand.files.splice(0).forEach(([path, bytes]) => putFile(program.FS, path, bytes));
  const watch = new FolderWatch(program.FS, filesFolder);
  watch.changes();
  let context: WebGL2RenderingContext | null = null;
  program.host = {
    report: (stage: number, fraction: number): void => postMessage({ news: { stage, fraction } } satisfies Report),
    renderer: (): string => rendererOf(context),
    makeContext: (): boolean => {
      context = typeof OffscreenCanvas === "undefined" ? null : new OffscreenCanvas(1, 1).getContext("webgl2");
      if (context) {
        drawWith(program, context);
      }
      return context !== null;
    },
  };
  program._malloc(errand.memory.length); // It grows the memory to that size.
  program.HEAPU8.set(errand.memory);
  program.stackRestore(errand.stackTop);
  const news: object = JSON.parse(program.UTF8ToString(program._runErrand(errand.address)));
  if ((context as WebGL2RenderingContext | null)?.isContextLost()) {
    return { news: { failure: "the browser took WebGL away meanwhile. Try again, perhaps with fewer pixels." } };
  }
  if ("failure" in news) {
    return { news };
  }
  const written = watch.changes().written.map((path): [string, Uint8Array] => [path, program.FS.readFile(path)]);
  return { news, result: program.FS.readFile(resultFile), written };
}

export function crashReport(cause: unknown): Report {
  return { news: { failure: `the work on it crashed (${cause}). A file may be damaged, or too large for a browser.` } };
}

export function awaitErrand(): void {
  onmessage = async (message: MessageEvent<Errand>): Promise<void> => {
    const report = await run(message.data).catch(crashReport);
    postMessage(report, { transfer: report.result ? [report.result.buffer] : [] });
  };
}
