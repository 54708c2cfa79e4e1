// npm runs this when it installs the repository from a git URL. It also runs after an install in a
// clone, where there is nothing to do.
import { resolve } from "node:path";
import { build, root } from "./workspace.js";

const { env } = process;
const isPnpm = /pnpm[^/\\]*$/.test(env.npm_execpath ?? "");
// For a git URL npm first installs in its own clone, and then runs this script again to pack it.
const isGlobal = env.npm_config_global === "true" && !env._PACOTE_NO_PREPARE_;
const isInPlace =
  resolve(env.INIT_CWD ?? "") === resolve(root) && /^(install|ci)$/.test(env.npm_command);

if (!isPnpm && (isGlobal || !isInPlace)) {
  build({ project: "packages/cli", ignoreScripts: true });
  // It needs the compiler, which has only now been installed.
  const { gather } = await import("./release/gather.js");
  gather();
}
