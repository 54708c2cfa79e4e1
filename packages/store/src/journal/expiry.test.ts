import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { codeOf, headlines, lazy, onBothStores, times } from "../study/stores.fixture.js";

const setClock = (time: number) => vi.spyOn(Date, "now").mockReturnValue(time);
const idsOf = (decisions: { id: string }[]) => decisions.map(({ id }) => id);
afterEach(() => void vi.restoreAllMocks());

onBothStores((site) => {
  const serve = async (options = {}, changes = {}) => {
    const connection = await site.connect();
    const study = await connection.store.create(site.name, headlines(changes));
    const server = await connection.store.serve(site.name, { ...lazy, ...options });
    return { ...connection, study, server };
  };

  test.each([0, 1000])(
    "with maxPending %i, every open decision expires once",
    async (maxPending) => {
      const { server, store, line } = await serve({ maxPending }, { budget: 10_000 });
      const ids = idsOf(await server.askBatch(9000));
      await Promise.all([
        server.tell(ids[0], 1),
        server.abandon(ids[1]),
        server.tell(ids[8999], 1),
      ]);
      expect(await store.countUnanswered(site.name)).toBe(8997);
      const other = await site.connect();
      const rival = await other.store.open(site.name);
      line.largestWrite = 0;
      const lists = await Promise.all([server.expire(0), rival.expire(0)]);
      expect(lists.flat().sort()).toEqual(ids.slice(2, -1).sort());
      expect(Math.max(line.largestWrite, other.line.largestWrite)).toBeLessThan(5100);
      expect(await rival.remaining()).toBe(9998);
      await rival.tell(ids[2], 0);
      expect([await server.remaining(), await store.countUnanswered(site.name)]).toEqual([9997, 0]);
    },
  );

  test("a new process goes on from where the last sweep stopped, and reads little", async () => {
    const { server } = await serve({ maxPending: 5 });
    const batches = [];
    for (const [time, size] of [
      [1000, 1500],
      [2000, 10],
      [3000, 1500],
    ]) {
      setClock(time);
      batches.push(idsOf(await server.askBatch(size)));
    }
    expect(await server.expire(2000)).toEqual(batches[0]);
    const { store, line } = await site.connect();
    const later = await store.open(site.name);
    line.eventsRead = 0;
    expect(await later.expire(1000)).toEqual(batches[1]);
    expect(line.eventsRead).toBeLessThan(100);
  });

  test("whatever the order of times in the log, just the overdue decisions expire", async () => {
    const { store } = await site.connect();
    const step = fc.record({
      call: fc.constantFrom("ask", "ask", "ask", "tell", "expire", "reopen"),
      who: fc.nat(2),
      skew: fc.oneof(fc.nat(3), fc.nat(60)),
    });
    let runs = 0;
    const property = fc.asyncProperty(fc.array(step, { minLength: 40 }), async (steps) => {
      const name = `${site.name}/${runs++}`;
      const options = { ...lazy, maxPending: 2, snapshotEvery: 7 };
      const copies = [await store.create(name, headlines(), { snapshotEvery: 7 })];
      copies.push(await store.serve(name, options), await store.serve(name, options));
      const open = new Map<string, number>();
      for (const [now, { call, who, skew }] of steps.entries()) {
        setClock(now + skew - 10);
        if (call === "ask") open.set((await copies[who].ask()).id, Date.now());
        else await Promise.all(copies.map((copy) => copy.flush()));
        if (call === "reopen") copies[0] = await store.open(name);
        const [id] = [...open.keys()].slice(skew % open.size);
        if (call === "tell" && open.delete(id)) await copies[who].tell(id, 1);
        if (call !== "expire") continue;
        setClock(now);
        const overdue = [...open.keys()].filter((id) => open.get(id)! <= now - 5);
        expect((await copies[who].expire(5)).sort()).toEqual(overdue.sort());
        for (const id of overdue) open.delete(id);
      }
    });
    await fc.assert(property, { numRuns: 12, seed: 1 });
  });

  test("expireAfter reaches all evicted decisions, in either mode", async () => {
    setClock(0);
    const { server, store } = await serve({ maxPending: 3, expireAfter: 100 });
    const ordinary = await store.open(site.name, { expireAfter: 100 });
    for (const [time, copy] of [
      [100, server],
      [200, ordinary],
    ] as const) {
      await server.askBatch(4500);
      await server.flush();
      setClock(time);
      await copy.ask();
      await copy.flush();
      expect(await store.countUnanswered(site.name)).toBe(1);
    }
  });

  test("a server whose budget is spent gets it back as decisions expire", async () => {
    setClock(0);
    const { server } = await serve({ maxPending: 1, expireAfter: 100 }, { budget: 3 });
    await server.askBatch(3);
    expect(await codeOf(server.ask())).toBe("budget-spent");
    setClock(100);
    expect(await times(3, () => codeOf(server.ask()))).toEqual(Array(3).fill("no error"));
    expect(await codeOf(server.ask())).toBe("budget-spent");
  });

  test("a sweep that is cut short lists what it expired, and the next lists the rest", async () => {
    const { server, study, line, warnings } = await serve({ maxPending: 0 });
    const ids = idsOf(await server.askBatch(4500));
    await server.flush();
    line.refuses = new RegExp(`"${ids.at(-1)}"`);
    const first = await study.expire(0);
    expect(warnings).toEqual([expect.stringContaining("still to expire")]);
    line.refuses = undefined;
    expect([...first, ...(await study.expire(0))]).toEqual(ids);
  });
});
