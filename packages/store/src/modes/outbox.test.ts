import { setTimeout as sleep } from "node:timers/promises";
import { contextual, defineBelief, definePlugin, OptilearnError } from "optilearn";
import { expect, test, vi } from "vitest";
import { codeOf, headlines, lazy, onBothStores, times } from "../study/stores.fixture.js";

/** With a belief that takes no context of a desk. */
function pluginThatThrows(error: Error) {
  const create = (size: number) => ({
    size,
    means: new Float64Array(size),
    observe() {},
    fork: () => create(size),
    save: () => null,
    load() {},
    setContext(context) {
      if (context?.["device"] === "desk") throw error;
    },
  });
  const choosy = defineBelief({
    id: "choosy",
    summary: "Knows nothing.",
    options: {},
    offers: [contextual],
    create: (_, { alternatives }) => create(alternatives.size),
  });
  return definePlugin({ name: "choosy", apiVersion: 1, parts: [choosy] });
}

onBothStores((site) => {
  const create = async (changes = {}) =>
    (await site.connect()).store.create(site.name, headlines(changes));
  const serve = async () => {
    const connection = await site.connect();
    return { ...connection, server: await connection.store.serve(site.name, lazy) };
  };

  test("of two unlike first contexts, one is refused before it is served", async () => {
    const study = await create();
    const [a, b] = [await serve(), await serve()];
    for (const { server } of [a, b]) await server.ask();
    await a.server.ask({ context: { hour: 1 } });
    const unlike = await times(5, () => codeOf(b.server.ask({ context: { hour: 1, device: 2 } })));
    expect(unlike).toEqual(Array(5).fill("invalid-option"));
    b.line.writes = 0;
    await b.server.ask({ context: { hour: 2 } });
    expect(b.line.writes).toBe(0);
    await b.server.close();
    expect([(await study.pending()).length, b.warnings]).toEqual([4, []]);
  });

  test.each([
    ["refuses", new OptilearnError("invalid-option", "No desks.")],
    ["fails on", new Error("No desks.")],
  ])("a decision that a new belief %s is reported, and the rest are kept", async (_, error) => {
    const plugins = [pluginThatThrows(error)];
    const study = await (await site.connect(plugins)).store.create(site.name, headlines());
    await study.observe("a", 1, { context: { device: "phone" } });
    const server = await (await site.connect(plugins)).store.serve(site.name, lazy);
    const decisions = [];
    for (const device of ["phone", "desk", "phone"])
      decisions.push(await server.ask({ context: { device } }));
    await study.swap({ belief: { use: "choosy" }, policy: { use: "random" } });
    await expect(server.flush()).rejects.toThrow(/"3-2" was served, but .*No desks/);
    await server.flush();
    expect(await study.pending()).toEqual([decisions[0], decisions[2]]);
  });

  test("a record that the storage will never take is reported, and blocks no other", async () => {
    const study = await create();
    await study.observe("a", 1, { context: { city: "Oslo" } });
    const { server, line, warnings } = await serve();
    line.refuses = /東京/;
    const cities = ["Oslo", "東京", "Lima", "東京", "Rome"];
    const ids = [];
    for (const city of cities) ids.push((await server.ask({ context: { city } })).id);
    await server.tell(ids[2], 1);
    await expect(server.tell(ids[3], 1)).rejects.toThrow(/could not be recorded.*will not fit/);
    expect(warnings).toEqual([expect.stringMatching(/2 decisions, from "3-2" on/)]);
    await expect(server.close()).rejects.toThrow(/2 decisions, from "3-2" on.*will not fit/);
    expect((await study.pending()).map(({ id }) => id)).toEqual([ids[0], ids[4]]);
  });

  test("a write is tried again unasked only while that could help", async () => {
    let studies = 0;
    const attempts = async (upset) => {
      const connection = await site.connect();
      const name = `${site.name}/${++studies}`;
      await connection.store.create(name, headlines());
      const server = await connection.store.serve(name, { flushEvery: 1 });
      await upset(connection, name);
      await server.ask();
      await vi.waitFor(() => expect(connection.warnings).toHaveLength(1));
      return connection;
    };
    const outage = await attempts(({ line }) => (line.fault = "before-commit"));
    const closed = await attempts(({ line }) => (line.fault = "before-commit"));
    await expect(closed.store.close()).rejects.toThrow(/line is cut/);
    const tooNew = await attempts(({ storage }, name) =>
      storage.write(name, (log) => log.append([{ body: '{"format":99}' }])),
    );
    for (const { line } of [outage, closed, tooNew]) line.writes = 0;
    await sleep(300);
    expect([outage, closed, tooNew].map(({ line }) => line.writes > 0)).toEqual([
      true,
      false,
      false,
    ]);
    await expect(tooNew.store.close()).rejects.toThrow(/format 99/);
  });
});
