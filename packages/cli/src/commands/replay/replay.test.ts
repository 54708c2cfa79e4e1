import { expect, test } from "vitest";
import { answer, optilearn } from "../../command-line.fixture.js";

const line = "replay - --policy random";
const header = "alternative,outcome,propensity";
const jsonLines = (...rows: object[]) => rows.map((row) => JSON.stringify(row)).join("\r\n");

test("CSV and JSON Lines give one answer, contexts included", async () => {
  const json = jsonLines(
    { id: 1, alternative: "a", outcome: true, propensity: 0.125, context: { hour: 9 } },
    { alternative: "b", outcome: 0, propensity: null, context: { hour: 3 } },
    { context: { hour: 4 }, alternative: "b", outcome: 1, propensity: 0.5 },
  );
  const fromJson = await answer(line, json);
  expect(fromJson).toMatchObject({ rows: 3, scored: 2, ips: { estimate: 2.5 } });
  expect(fromJson.parts.belief.use).toBe("auto");
  expect(await answer(line, `\`\`\`jsonl\n// Export\n${json}\n\`\`\``)).toEqual(fromJson);
  const columns = `${header},hour\na,1,12.5%,9\nb,0,,3\nb,1,50%,4`;
  expect(await answer(`${line} --context hour`, columns)).toEqual(fromJson);
  const nested = `${header},context\na,1,0.125,[9]\nb,0,,[3]\nb,1,0.5,[4]`;
  expect(await answer(line, nested)).toEqual(fromJson);
  expect((await answer(`${line} --no-context`, json)).parts.belief.use).toBe("beta-bernoulli");
});

test("the text leads with the answer, and warnings go to standard error", async () => {
  const { stdout, stderr } = await optilearn(line, `${header}\na,1,0.5\nb,3,0.5\nb,9,`);
  expect(stdout).toMatch(/^With random, outcome would have averaged 2.0 ± 1.0/);
  expect(stderr).toMatch(/No propensity in 1 of the 3 rows/);
});

test.each([
  ["", `${header}\na,1,0.5\nb,1,0`, /standard input, row 2 \(line 3\), column "propensity"/i],
  ["", `${header}\na,1,1.5`, /row 1 .*"propensity".*"1.5"/],
  ["", `${header}\na,1,`, /No row has one/],
  ["", `${header}\na,1,0.5\nb,,0.5`, /row 2 .*"outcome".*empty cell/],
  ["", `${header}\na,1,0.5\n,1,0.5`, /row 2 .*"alternative"/],
  [" --belief beta-bernoulli", `${header}\na,1,0.5\nb,7,0.5`, /row 2 .*"outcome"/],
  ["", `${header},context\na,1,0.5,[1]\nb,1,0.5,"[1,2]"`, /row 2 .*"context".*list of 2/],
  [" --context outcome", `${header}\na,1,0.5`, /one role/],
  ["", '{"alternative":"a"}\n\n{"alternative":', /line 3, column 16: .*Expected JSON Lines/],
])("bad input is refused with its place (%#)", async (flags, input, message) => {
  const { status, stderr } = await optilearn(line + flags, input);
  expect(stderr).toMatch(message);
  expect(status).toBe(2);
});
