const foundation = ["core", "math"];

/** The packages of ours that each package's source may import. `cli` may import any. */
const mayImport = {
  math: [],
  core: ["math"],
  beliefs: foundation,
  pfa: foundation,
  cfa: foundation,
  vfa: foundation,
  dla: foundation,
  evaluation: foundation,
  testing: foundation,
  store: ["core"],
  optilearn: [...foundation, "beliefs", "pfa", "cfa", "vfa", "dla", "evaluation"],
  tables: [...foundation, "optilearn"],
  reports: [...foundation, "optilearn", "tables", "tables/internal/text"],
};

const nodeOnly = new Set(["store", "tables", "reports"]);

function restrictions(name, allowed) {
  const packages = [...Object.keys(mayImport), "cli"].join("|");
  const library = allowed.includes("optilearn") ? "optilearn/" : "optilearn($|/)";
  const patterns = [
    {
      regex: `^(${library}|@optilearn/(?!(${allowed.join("|")})$))`,
      message: `Of our packages, ${name} may import: ${allowed.join(", ") || "none"}.`,
    },
    {
      regex: `^(\\.\\./)+(packages/)?(${packages})/(src|dist)/`,
      message: "Import another package by its name.",
    },
  ];
  if (!nodeOnly.has(name)) {
    patterns.push({ regex: "^node:", message: `${name} must run in a browser.` });
  }
  return { patterns };
}

/** ESLint configurations that keep the packages in their layers. */
export const importRule = Object.entries(mayImport).map(([name, allowed]) => ({
  files: [`packages/${name}/src/**/*.ts`],
  ignores: ["**/*.test.ts", "**/*.fixture.ts"],
  rules: { "no-restricted-imports": ["error", restrictions(name, allowed)] },
}));
