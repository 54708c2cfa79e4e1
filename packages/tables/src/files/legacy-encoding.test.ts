import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { readRows } from "../reading/read-rows.fixture.js";

const tableOf = (labels: string[]) =>
  `kind,y\n${labels.map((label, i) => `${label},${i}\n`).join("")}`;
const labelsIn = ({ rows }) => rows.map(([label]) => label);

test.each([
  ["windows-1251", "Windows-1251", "вода,этанол,растворитель,без катализатора,контроль"],
  ["gbk", "GB18030", "纯水,无水乙醇,没有催化剂,对照组,第一种方法"],
  ["shift_jis", "Shift-JIS", "純水,エタノール,触媒なし,コントロール,表面の処理"],
  ["euc-kr", "EUC-KR", "증류수,에탄올,촉매 없음,대조군,표면 처리하기"],
  ["big5", "Big5", "純水,無水乙醇,沒有催化劑,對照組,第一種方法"],
  ["euc-jp", "EUC-JP", "純水,エタノール,触媒なし,コントロール,表面の処理"],
  ["windows-1252", "Windows-1252", "Lösung,größer,à côté,20 °C,Ação,5 µm,€€"],
])("a table in %s is read as %s, with a warning", async (encoding, name, list) => {
  const labels = list.split(",");
  // The words may be few among the figures, and far down.
  for (const all of [labels, [...Array(20_000).fill("plain"), ...labels]]) {
    const read = await readRows(iconv.encode(tableOf(all), encoding));
    expect(labelsIn(read)).toEqual(all);
    expect(read.warnings).toContain(`read it as ${name}. If names look wrong, give --encoding.`);
  }
});

const bytes = (...parts: (string | number)[]) =>
  Buffer.concat(
    parts.map((part) => (typeof part === "string" ? Buffer.from(part) : Buffer.of(part))),
  );

test.each([
  [bytes("kind,y\ncafé,1\n20 ", 0xb0, "C,2"), ["café", "20 °C"]],
  [bytes("kind,y\r触媒なし,1\r純水", 0x96, "冷,2"), ["触媒なし", "純水–冷"]],
  [bytes("\ufeffkind,y\r\nß,1\r\n", 0xe9, 0xe9, 0xe9, ",2"), ["ß", "ééé"]],
  [bytes("y,kind\n1,вода\n2,", 0xd0), ["вода", "Ð"]],
])("stray bytes %# leave the UTF-8 around them whole", async (input, labels) => {
  const read = await readRows(input);
  expect(labelsIn(read)).toEqual(labels);
  expect(read.warnings).toContain("stray bytes, the first on line 3");
});

test("bytes that do not fit the encoding given are not lost in silence", async () => {
  const { warnings } = await readRows(bytes("kind,y\na,1\n", 0xe9, ",2"), { encoding: "utf-8" });
  expect(warnings).toContain("bytes that are not utf-8, the first on line 3");
});

test("accents in Latin words are not taken for East Asian text", async () => {
  const labels =
    "stężenie,ciśnienie,objętość,gęstość,wydajność,próbka,prędkość,ilość,właściwy,część,wartość,długość";
  const { warnings } = await readRows(iconv.encode(tableOf(labels.split(",")), "windows-1250"));
  expect(warnings).toContain("read it as Windows-1252");
});
