import type { DurableStudy } from "@optilearn/store";
import Fastify, { type FastifyInstance } from "fastify";
import { OptilearnError } from "optilearn";
import { frontPage, resultsPage } from "./pages.js";

const html = "text/html; charset=utf-8";

/** A click and its absence may race, in different processes. Whichever is told first stands. */
async function tellFirst(study: DurableStudy, id: string, outcome: 0 | 1): Promise<void> {
  try {
    await study.tell(id, outcome);
  } catch (error) {
    if (!(error instanceof OptilearnError && error.code === "conflicting-outcome")) throw error;
  }
}

/** A view that has had no click within `windowMs` counts as 0. */
export function createApp(study: DurableStudy, windowMs: number): FastifyInstance {
  // A HEAD request shows nobody a headline, and so must not count as a view.
  const app = Fastify({ exposeHeadRoutes: false, logger: { level: "warn" } });
  app.addContentTypeParser("application/x-www-form-urlencoded", (_, __, done) => done(null));

  app.get("/", async (_, reply) => {
    const decision = await study.ask();
    return reply.type(html).header("cache-control", "no-store").send(frontPage(decision));
  });

  app.post<{ Params: { id: string } }>("/click/:id", async ({ params }, reply) => {
    try {
      await tellFirst(study, params.id, 1);
    } catch (error) {
      if (!(error instanceof OptilearnError && error.code === "unknown-decision")) throw error;
      return reply.code(404).send("No such view.");
    }
    return reply.redirect("/results", 303);
  });

  app.get("/results", async (_, reply) =>
    reply.type(html).send(resultsPage(await study.explain())),
  );
  app.get("/results.json", () => study.explain());

  // The store knows every process's views, so those of one that has crashed are counted too.
  async function countSilence(): Promise<void> {
    const ids = await study.expire(windowMs);
    await Promise.all(ids.map((id) => tellFirst(study, id, 0)));
  }
  let sweep: Promise<unknown> | undefined;
  const timer = setInterval(
    () => {
      sweep ??= countSilence()
        .catch((error: unknown) => app.log.error(error))
        .finally(() => (sweep = undefined));
    },
    Math.min(windowMs / 2, 1000),
  );
  app.addHook("onClose", async () => {
    clearInterval(timer);
    await sweep;
  });
  return app;
}
