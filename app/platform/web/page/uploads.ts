// Files on their way from the user: dropped, or chosen in the browser's dialog.

import { type Program, putFile, type Send, tell } from "./program";

type Given = [name: string, file: File];

/** Just past the program's limit, so that it can refuse. */
const mostListed = 2001;

async function addFilesAt(entry: FileSystemEntry, found: Given[]): Promise<void> {
  if (entry.isFile) {
    found.push([entry.fullPath.slice(1), await new Promise<File>((...ways) => (entry as FileSystemFileEntry).file(...ways))]);
    return;
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const nextEntries = (): Promise<FileSystemEntry[]> => new Promise((...ways) => reader.readEntries(...ways));
  for (let entries = await nextEntries(); entries.length > 0; entries = await nextEntries()) {
    for (const inner of entries) {
      if (found.length < mostListed && !inner.name.startsWith(".")) {
        await addFilesAt(inner, found);
      }
    }
  }
}

type Handle = FileSystemFileHandle | (FileSystemDirectoryHandle & { values(): AsyncIterable<Handle> });

/** Chromium reads no entries for a page that is itself a file, but it has these handles. */
async function addFilesOf(handle: Handle, folder: string, found: Given[]): Promise<void> {
  if (handle.kind === "file") {
    found.push([folder + handle.name, await handle.getFile()]);
    return;
  }
  for await (const inner of handle.values()) {
    if (found.length < mostListed && !inner.name.startsWith(".")) {
      await addFilesOf(inner, `${folder}${handle.name}/`, found);
    }
  }
}

async function filesIn(transfer: DataTransfer): Promise<Given[]> {
  const items: (DataTransferItem & { getAsFileSystemHandle?(): Promise<Handle | null> })[] = [...transfer.items];
  const entries = items.map((item) => item.webkitGetAsEntry());
  if (!entries.some((entry) => entry?.isDirectory)) {
    return [...transfer.files].map((file) => [file.name, file]);
  }
  const handles = await Promise.all(items.map((item) => item.getAsFileSystemHandle?.()));
  const found: Given[] = [];
  for (const [i, entry] of entries.entries()) {
    const handle = handles[i];
    await (handle ? addFilesOf(handle, "", found) : entry && addFilesAt(entry, found));
  }
  return found;
}

/** `arrived` is called once files are in place, and hears whether there are fonts among them. */
export function uploadMethods(program: Program, send: Send, arrived: (fonts: boolean) => void, takesDrops: boolean): object {
  /** Returns the file to open, or nothing. */
  async function take(listing: Promise<Given[]>): Promise<string> {
    try {
      const given = await listing;
      const names = given.map(([name]) => name);
      const bytes = given.reduce((sum, [, file]) => sum + file.size, 0);
      const place = tell<{ refusal?: string; folder: string; open: string; fonts: boolean }>(program, {
        kind: "files",
        names,
        bytes,
      });
      if (place.refusal) {
        throw new Error(place.refusal);
      }
      const contents = await Promise.all(given.map(([, file]) => file.arrayBuffer()));
      names.forEach((name, i) => putFile(program.FS, `${place.folder}/${name}`, new Uint8Array(contents[i])));
      arrived(place.fonts);
      if (!place.open) {
        send({ kind: "message", text: "That font now stands in for the letters that Frusta's own lack.", bad: false });
      }
      return place.open;
    } catch (error) {
      send({ kind: "message", text: error instanceof Error ? error.message : "The files could not be read.", bad: true });
      return "";
    }
  }

  addEventListener("dragover", (event) => event.preventDefault());
  addEventListener("drop", async (event) => {
    event.preventDefault();
    if (takesDrops && event.dataTransfer?.types.includes("Files")) {
      const file = await take(filesIn(event.dataTransfer));
      send(file ? { kind: "drop", file } : { kind: "redraw" });
    }
  });

  /** Null until the user has decided. */
  let choice: { file: string | null } = { file: null };
  let input: HTMLInputElement | undefined;
  return {
    chooseFiles(): void {
      const ours: typeof choice = (choice = { file: null });
      const field = (input = Object.assign(document.createElement("input"), { type: "file", multiple: true, hidden: true }));
      field.addEventListener("cancel", () => (ours.file = ""));
      field.addEventListener("change", async () => {
        ours.file = await take(Promise.resolve([...(field.files ?? [])].map((file): Given => [file.name, file])));
      });
      document.body.appendChild(field).click();
    },
    chosenFile: (): string | null => choice.file,
    stopChoosing: (): void => input?.remove(),
  };
}
