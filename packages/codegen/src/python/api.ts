import { findReservedParams } from "@repo/models";
import type { Description, RouteEntry } from "../description/describe-contract.ts";
import { summaryWithRole } from "../description/roles.ts";
import { fieldsOf, nameOf, resolve } from "../description/schema.ts";
import { pascalCase } from "../names.ts";
import type { PythonModels } from "./models.ts";
import { checkDistinct, docstring, header, identifier, indent, literal } from "./syntax.ts";
import { timeImports } from "./times.ts";

/** api.py: a method for each route, which takes its params, query and body as keyword arguments. */
export function renderApi(description: Description, models: PythonModels): string {
  const { routes } = description;
  checkDistinct(
    "of the routes",
    routes.map((route) => route.name),
  );
  const methods = routes.flatMap((route) => ["", ...renderMethod(route, description, models)]);

  return `${header}
from __future__ import annotations

${timeImports}
from typing import Any as _Any
from typing import Literal, Union, cast

from . import models
from ._http import Download, Http, Upload
from ._markers import UNSET, Unset
from ._wire import encode as _encode
from ._wire import optional


class Api:
    def __init__(self, http: Http) -> None:
        self._http = http
${indent(methods).join("\n")}
`;
}

function renderMethod(route: RouteEntry, { routes, schemas }: Description, models: PythonModels): string[] {
  const title = pascalCase(route.name);
  const names: string[] = [];
  const parameters: string[] = [];
  const request = [literal(route.method.toUpperCase()), literal(route.path)];

  for (const place of ["params", "query", "body"] as const) {
    const schema = route[place];
    if (!schema) continue;
    const entries = fieldsOf(schema, schemas).map((field) => {
      const { type, absent, precision } = models.fieldOf(field, nameOf(schema) ?? title);
      const name = identifier(field.name);
      names.push(field.name);
      parameters.push(`${name}: ${type}${absent ? ` = ${absent}` : ""}`);
      const value = precision === undefined ? name : `_encode(${name}, ${precision})`;
      return `${literal(field.name)}: ${absent === "None" ? `optional(${value})` : value}`;
    });
    request.push(`${place}={${entries.join(", ")}}`);
  }
  checkDistinct(title, names);
  if (route.spellings) request.push(`spellings=${literal(route.spellings)}`);
  // Where ids have a format, a word such as "me" cannot be one by accident, so it is let through.
  const free = fieldsOf(route.params, schemas).filter(({ schema }) => !resolve(schema, schemas).format);
  const reserved = findReservedParams(route, routes).filter((taken) =>
    free.some(({ name }) => name in taken),
  );
  if (reserved.length > 0) request.push(`reserved=${literal(reserved)}`);
  if (route.isUpload) {
    parameters.push("file: Upload");
    request.push("file=file");
  }

  const returns = route.isDownload
    ? "Download"
    : route.response && models.typeOf(route.response, `${title}Response`);
  if (returns) request.push(`returns=${returns}`);
  const signature = ["self", ...(parameters.length > 0 ? ["*", ...parameters] : [])];

  return [
    ...wrap(`def ${identifier(route.name)}(`, signature, `) -> ${returns ?? "None"}:`),
    ...indent([
      docstring(summaryWithRole(route)),
      ...wrap(`${returns ? "response = " : ""}self._http.request(`, request, ")"),
      ...(returns ? [`return cast(${returns}, response)`] : []),
    ]),
  ];
}

function wrap(start: string, items: string[], end: string): string[] {
  const line = start + items.join(", ") + end;
  return line.length <= 100 ? [line] : [start, ...indent(items.map((item) => `${item},`)), end];
}
