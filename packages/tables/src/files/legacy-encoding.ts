// Text that is not Unicode, or not wholly. Bytes are handled as "latin1" strings, one to a character.
import { isUtf8 } from "node:buffer";
import { analyse } from "chardet";
import iconv from "iconv-lite";

/** Text as UTF-8, and how it was read, to follow "is not UTF-8; ". */
export interface Guess {
  readonly text: Buffer;
  readonly how: string;
}

const western = "Windows-1252";
const highBytes = /[\x80-\xff]+/g;
const utf8Character = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}/g;
const sampleBytes = 2 ** 16;
/** chardet's confidence in an encoding that the bytes merely fit. */
const merelyFits = 10;

const count = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;

/** Whole words of Cyrillic, in which a capital seldom follows a small letter. */
function isCyrillic(text: string): boolean {
  const words = count(text, /\p{sc=Cyrl}{3,}/gu);
  return words > 4 * count(text, /[a-zA-Z]\p{sc=Cyrl}|\p{sc=Cyrl}[a-zA-Z]|[а-я][А-Я]/gu);
}

/** Accents in Latin words can pass for East Asian characters, but these then stand alone. */
function isEastAsian(text: string, confidence: number): boolean {
  const inLatinWords = count(text, /[a-z]\P{ASCII}|\P{ASCII}[a-z]/gu);
  return confidence > merelyFits && count(text, /\P{ASCII}/gu) > 3 * inLatinWords;
}

/** The encodings that chardet tells apart well, by its names for them. */
const detectable = new Map([
  ["windows-1251", { name: "Windows-1251", fits: isCyrillic }],
  ["GB18030", { name: "GB18030", fits: isEastAsian }],
  ["Big5", { name: "Big5", fits: isEastAsian }],
  ["Shift_JIS", { name: "Shift-JIS", fits: isEastAsian }],
  ["EUC-JP", { name: "EUC-JP", fits: isEastAsian }],
  ["EUC-KR", { name: "EUC-KR", fits: isEastAsian }],
]);

/** The distinct cells that are not ASCII. Figures and repeated labels would drown out the words. */
function sampleOf(bytes: Buffer): string {
  const first = bytes.findIndex((byte) => byte >= 0x80);
  const opening = bytes.toString("latin1", first, first + 16 * sampleBytes);
  // None of these marks can be the second byte of a character. The last cell may be cut short.
  const cells = opening
    .split(/[\t\r\n",;]/)
    .slice(0, opening.length < 16 * sampleBytes ? undefined : -1);
  let length = 0;
  return [...new Set(cells)]
    .filter(
      (cell) => /[\x80-\xff]/.test(cell) && (length += cell.length) - cell.length < sampleBytes,
    )
    .join(" ");
}

/** Only where one encoding is clearly the likeliest, and reads every byte. */
function detect(sample: string): string | undefined {
  const bytes = Buffer.from(sample, "latin1");
  const [best, next] = analyse(bytes);
  const found = best && best.confidence !== next?.confidence && detectable.get(best.name);
  if (!found) return undefined;
  const text = iconv.decode(bytes, found.name);
  return !text.includes("\ufffd") && found.fits(text, best.confidence) ? found.name : undefined;
}

/** The bytes that are part of a UTF-8 character, and the runs of those that are not. */
function tallyUtf8(sample: string): { valid: number; strays: string[] } {
  const rest = sample.replace(utf8Character, " ");
  const strays = [...(rest.match(highBytes) ?? [])];
  return { valid: sample.replace(/[^\x80-\xff]/g, "").length - strays.join("").length, strays };
}

/** Keeps every UTF-8 character, and reads each other byte as Windows-1252. */
function withStrayBytes(bytes: Buffer): Guess {
  // No byte takes more than three.
  const text = Buffer.allocUnsafe(3 * bytes.length);
  const strays = Array.from({ length: 256 }, (_, byte) =>
    Buffer.from(iconv.decode(Buffer.of(byte), western)),
  );
  let [length, line, strayLine] = [0, 1, 0];
  for (let i = 0; i < bytes.length;) {
    const byte = bytes[i]!;
    if (byte === 10 || (byte === 13 && bytes[i + 1] !== 10)) line++;
    const size = byte < 0x80 ? 1 : byte < 0xe0 ? 2 : byte < 0xf0 ? 3 : 4;
    if (size === 1 || isUtf8(bytes.subarray(i, i + size))) {
      for (const end = i + size; i < end;) text[length++] = bytes[i++]!;
    } else {
      strayLine ||= line;
      length += strays[bytes[i++]!]!.copy(text, length);
    }
  }
  const how = `read its stray bytes, the first on line ${strayLine}, as ${western} and the rest as UTF-8`;
  return { text: text.subarray(0, length), how };
}

/** Reads bytes that are not valid UTF-8. `isMarked` if a byte-order mark said that they were. */
export function guessText(bytes: Buffer, isMarked: boolean): Guess {
  const sample = sampleOf(bytes);
  const { valid, strays } = tallyUtf8(sample);
  // In other encodings, some of the bytes fit by chance.
  if (isMarked || valid > 4 * strays.join("").length) return withStrayBytes(bytes);
  const name = detect(sample);
  // Western text has its accents in ones and twos, and may have been pasted into UTF-8.
  if (name === undefined && valid > 0 && strays.every((run) => run.length <= 2))
    return withStrayBytes(bytes);
  return {
    text: Buffer.from(iconv.decode(bytes, name ?? western)),
    how: `read it as ${name ?? western}`,
  };
}
