import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { build } from "tsdown";
import { type Files, toJson } from "./files.ts";
import { project } from "./project.ts";

const packages = join(import.meta.dirname, "../..");

type Manifest = {
  name: string;
  license: string;
  version: string;
  exports: Record<string, string>;
  dependencies: Record<string, string>;
};

/** The workspace's own client and schemas, bundled as an npm package: there is no second client to maintain. */
export async function buildTypeScriptPackage(): Promise<Files> {
  const client = await readManifest(join(packages, "client"));
  const dependencies = await installedVersions(client);
  // The client's other entry points keep their names.
  const subpaths = Object.entries(client.exports).filter(([subpath]) => subpath !== ".");
  const entry = {
    index: join(packages, "codegen/typescript/index.ts"),
    ...Object.fromEntries(
      subpaths.map(([subpath, file]) => [subpath.slice(2), join(packages, "client", file)]),
    ),
  };

  const { bundles } = await build({
    config: false,
    cwd: packages,
    tsconfig: join(packages, "codegen/typescript/tsconfig.json"),
    entry,
    platform: "neutral",
    // Lingui, which writes the schemas' messages, is bundled: installed, it brings its build tools and needs a newer Node.
    deps: { neverBundle: Object.keys(dependencies) },
    inputOptions: { resolve: { mainFields: ["module", "main"] } },
    define: { "process.env.NODE_ENV": '"production"' },
    outExtensions: () => ({ js: ".js", dts: ".d.ts" }),
    dts: true,
    write: false,
    clean: false,
    logLevel: "error",
  });
  const files: Files = {};
  const chunks = bundles.flatMap((bundle) => bundle.chunks).filter((chunk) => chunk.type === "chunk");
  for (const chunk of chunks) files[`dist/${chunk.fileName}`] = chunk.code;
  files["dist/LICENSES.txt"] = await readLicenses(chunks.flatMap((chunk) => chunk.moduleIds));

  files["package.json"] = toJson({
    name: project.packageName,
    version: project.version,
    description: `Typed client for the ${project.title} API`,
    type: "module",
    files: ["dist"],
    exports: Object.fromEntries(
      Object.keys(entry).map((name) => [
        name === "index" ? "." : `./${name}`,
        { types: `./dist/${name}.d.ts`, default: `./dist/${name}.js` },
      ]),
    ),
    engines: { node: ">=20" },
    dependencies,
  });
  return files;
}

/** The client's dependencies, at the versions that it was tested with. */
async function installedVersions(client: Manifest): Promise<Record<string, string>> {
  const versions: Record<string, string> = {};
  for (const [name, range] of Object.entries(client.dependencies)) {
    if (range.startsWith("workspace:")) continue;
    versions[name] = `^${(await readManifest(join(packages, "client/node_modules", name))).version}`;
  }
  return versions;
}

/** Those of the libraries that these bundled files are from. */
async function readLicenses(files: string[]): Promise<string> {
  const folders = files.flatMap(
    (file) => file.match(/^.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/)?.[0] ?? [],
  );
  const notices = [...new Set(folders)].sort().map(async (folder) => {
    const { name, license } = await readManifest(folder);
    return `${name}\n\n${await readFile(join(folder, "LICENSE"), "utf8").catch(() => license)}`;
  });
  return (await Promise.all(notices)).join("\n\n");
}

async function readManifest(folder: string): Promise<Manifest> {
  return JSON.parse(await readFile(join(folder, "package.json"), "utf8"));
}
