import { resolve } from "node:path";
import { packWorkspace } from "./pack.js";

const destination = resolve(process.env.INIT_CWD ?? "", process.argv[2] ?? "tarballs");
console.log(Object.values(packWorkspace(destination)).join("\n"));
