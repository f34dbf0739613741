import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Description } from "../description/describe-contract.ts";
import type { Files } from "../files.ts";
import { project } from "../project.ts";
import { renderApi } from "./api.ts";
import { renderEvents } from "./events.ts";
import { createPythonModels } from "./models.ts";

/** The part of the package that is the same for every contract. */
const runtime = join(import.meta.dirname, "../../python");

const moduleName = project.packageName.replaceAll("-", "_");

const pyproject = `[build-system]
requires = ["setuptools>=64"]
build-backend = "setuptools.build_meta"

[project]
name = "${project.packageName}"
version = "${project.version}"
description = "Typed client for the ${project.title} API"
requires-python = ">=3.11"
dependencies = ["httpx>=0.23", "python-socketio>=5.7", "websocket-client>=1.2"]

[tool.setuptools]
packages = ["${moduleName}"]
package-data = { ${moduleName} = ["py.typed"] }
`;

export function buildPythonPackage(description: Description): Files {
  const models = createPythonModels(description);
  const files: Files = {
    "pyproject.toml": pyproject,
    [`${moduleName}/py.typed`]: "",
    [`${moduleName}/api.py`]: renderApi(description, models),
    [`${moduleName}/events.py`]: renderEvents(description, models),
    [`${moduleName}/models.py`]: models.render(),
  };
  for (const name of readdirSync(runtime).filter((name) => name.endsWith(".py"))) {
    files[`${moduleName}/${name}`] = readFileSync(join(runtime, name), "utf8");
  }
  return files;
}
