// What the page's own HTML holds and shows.

import { download } from "./downloads";
import { type FileSystem, filesFolder, putFile } from "./program";

interface HeldFile {
  name: string;
  base64: string;
}

export const textOf = (id: string): string => document.getElementById(id)?.textContent ?? "";

function bytesIn(base64: string): Uint8Array<ArrayBuffer> {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; ++i) {
    bytes[i] = text.charCodeAt(i);
  }
  return bytes;
}

function base64Of(bytes: Uint8Array): string {
  const piece = 3 * 4096;
  let text = "";
  for (let start = 0; start < bytes.length; start += piece) {
    text += btoa(String.fromCharCode(...bytes.subarray(start, start + piece)));
  }
  return text;
}

export function unpacked(id: string, type: string): Response {
  const stream = new Blob([bytesIn(textOf(id))]).stream().pipeThrough(new DecompressionStream("gzip"));
  return new Response(stream, { headers: { "Content-Type": type } });
}

/** Covers the page with a message, or uncovers it. */
export function say(text: string | null): void {
  const message = document.getElementById("message");
  message?.querySelector("p")?.replaceChildren(text ?? "");
  message?.toggleAttribute("hidden", text === null);
}

export function unpackHeldFiles(files: FileSystem): void {
  for (const file of JSON.parse(textOf("held")) as HeldFile[]) {
    putFile(files, `${filesFolder}/page/${file.name}`, bytesIn(file.base64));
  }
}

async function showLicences(): Promise<void> {
  const dialog = document.body.appendChild(document.createElement("dialog"));
  const close = Object.assign(document.createElement("button"), { textContent: "Close" });
  const text = await unpacked("licences", "text/plain").text();
  dialog.append(close, Object.assign(document.createElement("pre"), { textContent: text }));
  close.onclick = (): void => dialog.close();
  dialog.onclose = (): void => dialog.remove();
  dialog.showModal();
}

/** `pristine` is the page as it came. The user's text is in the copy only as JSON without a "<", or as base64. */
export function pageMethods(files: FileSystem, pristine: HTMLElement): object {
  return {
    showLicences: (): void => void showLicences(),
    saveCopy(name: string, sources: { name: string; source: string }[]): void {
      const held = sources.map((file): HeldFile => ({ name: file.name, base64: base64Of(files.readFile(file.source)) }));
      pristine.querySelector("#held")?.replaceChildren(JSON.stringify(held).replaceAll("<", "\\u003c"));
      download(name, ["<!doctype html>\n", pristine.outerHTML, "\n"]);
    },
  };
}
