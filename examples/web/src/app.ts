import type { DurableStudy } from "@optilearn/store";
import Fastify, { type FastifyInstance } from "fastify";
import { OptilearnError } from "optilearn";
import { frontPage, resultsPage } from "./pages.js";

const html = "text/html; charset=utf-8";

/** Only clicks are told. The study's window says what a view without one means, and when. */
export function createApp(study: DurableStudy): FastifyInstance {
  // A HEAD request shows nobody a headline, and so must not count as a view.
  const app = Fastify({ exposeHeadRoutes: false, logger: { level: "warn" } });
  app.addContentTypeParser("application/x-www-form-urlencoded", (_, __, done) => done(null));

  app.get("/", async (_, reply) => {
    const decision = await study.ask();
    return reply.type(html).header("cache-control", "no-store").send(frontPage(decision));
  });

  app.post<{ Params: { id: string } }>("/click/:id", async ({ params }, reply) => {
    try {
      await study.tell(params.id, 1);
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
  return app;
}
