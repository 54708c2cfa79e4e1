// Compares each library's public types with its report in api/. `--write` rewrites the reports.
// It needs a full build: an incremental one may order the members of a union differently.
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { Extractor, ExtractorConfig } from "@microsoft/api-extractor";
import { publishedPackages, root } from "./workspace.js";

const localBuild = process.argv.includes("--write");
const reportFolder = join(root, "api");

function configFor({ directory, folder, manifest }) {
  const entry = join(folder, manifest.exports["."].types);
  const compilerOptions = { target: "ES2023", module: "NodeNext", types: [], strict: true };
  return ExtractorConfig.prepare({
    packageJsonFullPath: join(folder, "package.json"),
    configObject: {
      projectFolder: folder,
      mainEntryPointFilePath: entry,
      compiler: { overrideTsconfig: { compilerOptions, files: [entry] } },
      newlineKind: "lf",
      apiReport: {
        enabled: true,
        reportFileName: directory,
        reportFolder,
        reportTempFolder: join(root, "node_modules", ".cache", "api"),
        // A type that an export mentions binds us too, whether or not it has a public name.
        includeForgottenExports: true,
      },
      messages: { compilerMessageReporting: { default: { logLevel: "error" } } },
    },
  });
}

function messageCallback(message) {
  message.handled = true;
  if (message.logLevel === "error") console.error(message.formatMessageWithLocation(root));
}

mkdirSync(reportFolder, { recursive: true });
for (const library of publishedPackages().filter(({ manifest }) => manifest.exports["."])) {
  const result = Extractor.invoke(configFor(library), { localBuild, messageCallback });
  if (result.errorCount > 0) process.exitCode = 1;
  if (result.apiReportChanged && !localBuild) {
    console.error(
      `${library.manifest.name} no longer matches api/${library.directory}.api.md. If that is meant, run \`npm run api\`.`,
    );
    process.exitCode = 1;
  }
}
