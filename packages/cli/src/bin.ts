#!/usr/bin/env node
import { run } from "./program.js";

// A reader that has seen enough, such as `head`, is no failure.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") console.error(`error: Cannot write the results: ${error.message}`);
  process.exit(error.code === "EPIPE" ? 0 : 2);
});
process.stderr.on("error", () => undefined);

process.exitCode = await run(process.argv.slice(2), process);
