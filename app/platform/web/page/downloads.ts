// Files on their way to the user.

const nameOf = (path: string): string => path.slice(path.lastIndexOf("/") + 1);

export function download(path: string, parts: (Uint8Array | string)[]): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob(parts as BlobPart[], { type: "application/octet-stream" }));
  link.download = nameOf(path);
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

const crcTable = Uint32Array.from({ length: 256 }, (_, byte) => {
  for (let bit = 0; bit < 8; ++bit) {
    byte = (byte >>> 1) ^ (byte & 1 ? 0xedb88320 : 0);
  }
  return byte;
});

const crcOf = (bytes: Uint8Array): number => ~bytes.reduce((crc, byte) => crcTable[(crc ^ byte) & 255] ^ (crc >>> 8), -1);
const twoBytes = (number: number): number[] => [number & 255, (number >>> 8) & 255];
const fourBytes = (number: number): number[] => [...twoBytes(number), ...twoBytes(number >>> 16)];

/** An archive without compression, as PKWARE's APPNOTE lays it out, with names in UTF-8. */
function zipped(files: [string, Uint8Array][]): Uint8Array[] {
  const now = new Date();
  const time = (now.getHours() << 11) | (now.getMinutes() << 5);
  const date = ((now.getFullYear() - 1980) << 9) | ((now.getMonth() + 1) << 5) | now.getDate();
  const parts: Uint8Array[] = [];
  const list: number[] = [];
  let offset = 0;
  for (const [path, bytes] of files) {
    const name = new TextEncoder().encode(nameOf(path));
    const facts = [
      ...[20, 0x800, 0, time, date].flatMap(twoBytes),
      ...[crcOf(bytes), bytes.length, bytes.length].flatMap(fourBytes),
      ...[name.length, 0].flatMap(twoBytes),
    ];
    const header = Uint8Array.of(...fourBytes(0x04034b50), ...facts, ...name);
    list.push(...fourBytes(0x02014b50), 20, 0, ...facts, ...new Uint8Array(10), ...fourBytes(offset), ...name);
    parts.push(header, bytes);
    offset += header.length + bytes.length;
  }
  const counts = [0, 0, files.length, files.length].flatMap(twoBytes);
  const end = [...fourBytes(0x06054b50), ...counts, ...fourBytes(list.length), ...fourBytes(offset), 0, 0];
  return [...parts, Uint8Array.from(list), Uint8Array.from(end)];
}

/** Browsers drop downloads that come in a rush, so the frames of an animation are one archive. */
export function downloadAll(files: [string, Uint8Array][]): void {
  if (files.length > 1) {
    download(files[0][0].replace(/-?\d*\.\w+$/, ".zip"), zipped(files));
  } else {
    files.forEach(([path, bytes]) => download(path, [bytes]));
  }
}
