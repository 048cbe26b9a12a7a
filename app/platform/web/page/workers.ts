// The page's side of `inWorker`.

import { downloadAll } from "./downloads";
import { textOf } from "./elements";
import { crashReport, type Errand, type Report, resultFile } from "./errand";
import { filesBelow, filesFolder, type Program, putFile } from "./program";

export function workerMethods(program: Program, code: WebAssembly.Module): object {
  const running = new Map<number, { worker: Worker; report: Report }>();
  let script: string | undefined;
  let count = 0;
  return {
    startWorker(address: number, memorySize: number): number {
      script ??= URL.createObjectURL(new Blob([textOf("program"), ";\n", textOf("host")], { type: "text/javascript" }));
      const files = filesBelow(program.FS, filesFolder).map((path): [string, Uint8Array] => [
        path,
        program.FS.readFile(path),
      ]);
      const memory = program.HEAPU8.slice(0, memorySize);
      const job: { worker: Worker; report: Report } = { worker: new Worker(script), report: { news: {} } };
      job.worker.onmessage = (message: MessageEvent<Report>): void => void (job.report = message.data);
      job.worker.onerror = (event: ErrorEvent): void => void (job.report = crashReport(event.message ?? "no worker"));
      job.worker.postMessage({ code, memory, stackTop: program.stackSave(), address, files } satisfies Errand, [
        memory.buffer,
        ...files.map(([, bytes]) => bytes.buffer),
      ]);
      running.set(++count, job);
      return count;
    },

    newsOfWorker(number: number): object | undefined {
      const report = running.get(number)?.report;
      if (report?.result) {
        putFile(program.FS, resultFile, report.result);
        downloadAll(report.written ?? []);
      }
      return report?.news;
    },

    endWorker(number: number): void {
      running.get(number)?.worker.terminate();
      running.delete(number);
    },
  };
}
