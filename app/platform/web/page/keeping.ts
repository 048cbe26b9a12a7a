// What outlives a reload. Each tab has its own unsaved work and files; the preferences are shared.

import { download } from "./downloads";
import { type FileSystem, filesFolder, FolderWatch, putFile } from "./program";

const daysKept = 7;

/** A browser may refuse storage, as in a sandboxed frame. */
function storageOf(kind: "localStorage" | "sessionStorage"): Storage | null {
  try {
    return window[kind];
  } catch {
    return null;
  }
}

/** Keeps a folder of texts in a storage, which takes them at once, even as the tab closes. */
class Mirror {
  private readonly watch: FolderWatch;

  constructor(
    private readonly files: FileSystem,
    folder: string,
    private readonly storage: Storage | null,
    private readonly prefix: string,
  ) {
    for (const [key, value] of Object.entries<string>(storage ?? {})) {
      if (key.startsWith(`${prefix}${folder}/`) && !key.includes("/..", prefix.length)) {
        const [path, time] = [key.slice(prefix.length), parseInt(value)];
        putFile(files, path, value.slice(value.indexOf(" ") + 1));
        files.utime(path, time, time);
      }
    }
    this.watch = new FolderWatch(files, folder);
    this.watch.changes();
  }

  /** Throws if the storage is full. */
  follow(): void {
    const { written, removed } = this.watch.changes();
    removed.forEach((path) => this.storage?.removeItem(this.prefix + path));
    for (const path of written) {
      const text = new TextDecoder().decode(this.files.readFile(path));
      this.storage?.setItem(this.prefix + path, `${this.files.stat(path).mtime.getTime()} ${text}`);
    }
  }
}

const outcomeOf = <Result>(request: IDBRequest<Result>): Promise<Result> =>
  new Promise((resolve, reject) => {
    request.onsuccess = (): void => resolve(request.result);
    request.onerror = (): void => reject(request.error);
  });

/** A tab's name is the key of the time that it was last seen. With a path after it, it is the key of a file. */
async function fileStore(mode: IDBTransactionMode): Promise<IDBObjectStore> {
  const opening = indexedDB.open("frusta", 1);
  opening.onupgradeneeded = (): void => void opening.result.createObjectStore("files");
  return (await outcomeOf(opening)).transaction("files", mode).objectStore("files");
}

const allOf = (tab: string): IDBKeyRange => IDBKeyRange.bound(tab, `${tab}\uffff`);

/** No page hears for certain that its tab has closed. */
async function forgetOldTabs(ours: string, hasFiles: boolean): Promise<void> {
  const store = await fileStore("readwrite");
  if (hasFiles) {
    store.put(Date.now(), ours);
  }
  for (const tab of (await outcomeOf(store.getAllKeys())).map(String).filter((key) => !key.includes("/"))) {
    if ((await outcomeOf<number>(store.get(tab))) < Date.now() - daysKept * 86_400_000) {
      store.delete(allOf(tab));
    }
  }
}

/** Frames of one site in one tab share their storage. */
function placeAmongFrames(view: Window): string {
  const siblings = Array.from({ length: view.parent.length }, (_, i) => view.parent[i]);
  return view.parent === view ? "" : `${placeAmongFrames(view.parent)}.${siblings.indexOf(view)}`;
}

interface Tab {
  name: string;
  hasFiles?: boolean;
  /** What was open while the address ended in `fragment`. */
  fragment?: string;
  document?: object;
}

export class Keeping {
  readonly remembers: boolean;
  private readonly session: Storage | null;
  private readonly key = `frusta ${location.pathname}${placeAmongFrames(window)} `;
  private readonly tab: Tab;
  private readonly mirrors: Mirror[];
  private readonly watch: FolderWatch;

  /** An embedded page keeps nothing, and so starts as its author set it up. */
  constructor(
    private readonly files: FileSystem,
    embedded: boolean,
    private readonly complain: (text: string) => void,
  ) {
    this.session = embedded ? null : storageOf("sessionStorage");
    this.remembers = this.session !== null;
    this.tab = JSON.parse(this.session?.getItem(this.key) ?? "null") ?? { name: `${Math.random()} ` };
    this.mirrors = [
      new Mirror(files, "/state", this.session, this.key),
      new Mirror(files, "/settings", embedded ? null : storageOf("localStorage"), "frusta "),
    ];
    this.watch = new FolderWatch(files, filesFolder);
    this.watch.changes();
    if (this.remembers) {
      const tidy = (): void => void forgetOldTabs(this.tab.name, this.tab.hasFiles ?? false).catch(() => {});
      setTimeout(tidy, 5000);
      setInterval(tidy, 3_600_000);
    }
  }

  /** What was open before, if the address is still the same. */
  resumed(): object | null {
    return (this.tab.fragment === location.hash && this.tab.document) || null;
  }

  note(details: Partial<Tab>): void {
    this.guarded(() => this.session?.setItem(this.key, JSON.stringify(Object.assign(this.tab, details))));
  }

  async restoreFiles(): Promise<void> {
    if (this.tab.hasFiles) {
      const store = await fileStore("readonly");
      const ours = allOf(`${this.tab.name}/`);
      const [keys, contents] = await Promise.all([outcomeOf(store.getAllKeys(ours)), outcomeOf(store.getAll(ours))]);
      keys.forEach((key, i) => putFile(this.files, String(key).slice(this.tab.name.length), contents[i]));
      this.watch.changes();
    }
  }

  /** Stores what has changed. Files that the program has saved are also downloads. */
  follow(saved: boolean): void {
    this.mirrors.forEach((mirror) => this.guarded(() => mirror.follow()));
    const written = this.watch.changes().written;
    if (saved) {
      written.forEach((path) => download(path, [this.files.readFile(path)]));
    }
    if (this.remembers && written.length > 0) {
      this.note({ hasFiles: true });
      this.storeFiles(written).catch(() => this.complain("The browser will not keep these files for a reload."));
    }
  }

  private async storeFiles(paths: string[]): Promise<void> {
    const store = await fileStore("readwrite");
    store.put(Date.now(), this.tab.name);
    await Promise.all(paths.map((path) => outcomeOf(store.put(this.files.readFile(path), this.tab.name + path))));
  }

  private guarded(store: () => void): void {
    try {
      store();
    } catch {
      this.complain("The browser has no room to keep this scene for a reload. Save it.");
    }
  }
}
