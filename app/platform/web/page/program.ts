// The compiled program, as Emscripten presents it.

export interface FileStatus {
  ino: number;
  mode: number;
  mtime: Date;
}

export interface FileSystem {
  analyzePath(path: string): { exists: boolean };
  chdir(path: string): void;
  isDir(mode: number): boolean;
  mkdirTree(path: string): void;
  readdir(path: string): string[];
  readFile(path: string): Uint8Array;
  stat(path: string): FileStatus;
  unlink(path: string): void;
  utime(path: string, accessed: number, modified: number): void;
  writeFile(path: string, bytes: Uint8Array | string): void;
}

export interface Program {
  FS: FileSystem;
  GL: {
    registerContext(context: WebGL2RenderingContext, attributes: object): number;
    makeContextCurrent(handle: number): void;
  };
  HEAPU8: Uint8Array;
  UTF8ToString(address: number): string;
  stringToNewUTF8(text: string): number;
  stackSave(): number;
  stackRestore(top: number): void;
  _malloc(size: number): number;
  _free(address: number): void;
  _hearScript(text: number): number;
  _runErrand(errand: number): number;
  /** The methods that `web::ask` calls. */
  host: object;
}

/** What `Browser::hear` takes. */
export interface News {
  kind: string;
  [detail: string]: unknown;
}

/** Queues an event, and asks for a frame. */
export type Send = (news: News) => void;

declare const startProgram: (settings: object) => Promise<Program>;

export const filesFolder = "/files";

export async function instantiated(code: WebAssembly.Module): Promise<Program> {
  const program = await new Promise<Program>((resolve, reject) => {
    const instantiateWasm = (imports: WebAssembly.Imports, done: (instance: WebAssembly.Instance) => void): object => {
      WebAssembly.instantiate(code, imports).then(done, reject);
      return {};
    };
    startProgram({ instantiateWasm }).then(resolve, reject);
  });
  program.FS.mkdirTree(filesFolder);
  program.FS.chdir(filesFolder);
  return program;
}

/** Throws what the program could not deal with. */
export function tell<Answer>(program: Program, news: News): Answer {
  const text = program.stringToNewUTF8(JSON.stringify(news));
  const reply: { answer: Answer; failure?: string } = JSON.parse(program.UTF8ToString(program._hearScript(text)));
  program._free(text);
  if (reply.failure !== undefined) {
    throw new Error(reply.failure);
  }
  return reply.answer;
}

export function drawWith(program: Program, context: WebGL2RenderingContext): void {
  program.GL.makeContextCurrent(program.GL.registerContext(context, { majorVersion: 2 }));
}

export function rendererOf(context: WebGL2RenderingContext | null): string {
  const named: string | null | undefined = context?.getParameter(context.RENDERER);
  const extension = named === "WebKit WebGL" ? context?.getExtension("WEBGL_debug_renderer_info") : null;
  return (extension ? context?.getParameter(extension.UNMASKED_RENDERER_WEBGL) : named) ?? "";
}

export function filesBelow(files: FileSystem, folder: string): string[] {
  const names = files.analyzePath(folder).exists ? files.readdir(folder) : [];
  return names
    .filter((name) => name !== "." && name !== "..")
    .map((name) => `${folder}/${name}`)
    .flatMap((path) => (files.isDir(files.stat(path).mode) ? filesBelow(files, path) : [path]));
}

export function putFile(files: FileSystem, path: string, bytes: Uint8Array | string): void {
  files.mkdirTree(path.slice(0, path.lastIndexOf("/")));
  if (files.analyzePath(path).exists) {
    files.unlink(path);
  }
  files.writeFile(path, bytes);
}

/** Finds the files that are new since the last look. The program replaces a file whole, which makes it a new one. */
export class FolderWatch {
  private known = new Map<string, number>();

  constructor(
    private readonly files: FileSystem,
    private readonly folder: string,
  ) {}

  changes(): { written: string[]; removed: string[] } {
    const before = this.known;
    this.known = new Map(filesBelow(this.files, this.folder).map((path) => [path, this.files.stat(path).ino]));
    return {
      written: [...this.known.keys()].filter((path) => before.get(path) !== this.known.get(path)),
      removed: [...before.keys()].filter((path) => !this.known.has(path)),
    };
  }
}
