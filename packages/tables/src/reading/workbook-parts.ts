import { Unzip, UnzipInflate, unzipSync } from "fflate";
import { checkSize } from "../files/read-bytes.js";

/** Deflate expands about a thousandfold at most, so a piece unpacks to some 16 MB. */
const pieceBytes = 2 ** 14;

const isXml = (name: string): boolean => /\.(xml|rels)$/i.test(name);

/** A workbook's XML files by name. The sizes that it declares are checked, but not trusted. */
export function unpackWorkbook(bytes: Buffer, source: string): Record<string, Buffer> {
  const subject = `${source}, unpacked,`;
  let [declared, unpacked] = [0, 0];
  unzipSync(bytes, {
    filter({ name, originalSize }) {
      if (isXml(name)) checkSize((declared += originalSize), subject);
      return false;
    },
  });

  const parts: Record<string, Buffer> = {};
  const archive = new Unzip((file) => {
    if (!isXml(file.name)) return;
    const pieces: Uint8Array[] = [];
    file.ondata = (error, piece, isLast) => {
      if (error) throw error;
      checkSize((unpacked += piece.length), subject);
      pieces.push(piece);
      if (isLast) parts[file.name] = Buffer.concat(pieces.splice(0));
    };
    file.start();
  });
  archive.register(UnzipInflate);
  for (let at = 0; at < bytes.length; at += pieceBytes) {
    archive.push(bytes.subarray(at, at + pieceBytes), at + pieceBytes >= bytes.length);
  }
  return parts;
}
