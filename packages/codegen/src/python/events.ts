import type { Description } from "../description/describe-contract.ts";
import { summaryWithRole } from "../description/roles.ts";
import { fieldsOf } from "../description/schema.ts";
import type { PythonModels } from "./models.ts";
import { docstring, header, indent, literal } from "./syntax.ts";

type Signature = { parameters: string; returns: string; summary: string };

/** events.py: `emit` and `on`, with an overload for each event. */
export function renderEvents(
  { clientEvents, serverEvents, schemas }: Description,
  models: PythonModels,
): string {
  const emits = clientEvents.map((event) => {
    const { name, payload, reply } = event;
    const summary = summaryWithRole(event);
    const orNothing = fieldsOf(payload, schemas).some((field) => field.isRequired) ? "" : " | None = None";
    const parameters = `event: Literal[${literal(name)}], payload: ${models.typeOf(payload, name)}${orNothing}`;
    return { name, summary, parameters, returns: reply ? models.typeOf(reply, name) : "None" };
  });
  const listens = serverEvents.map(({ name, summary, payload }) => {
    const type = models.typeOf(payload, name);
    const parameters = `event: Literal[${literal(name)}], listener: Callable[[${type}], object]`;
    return { name, summary, parameters, type, returns: "Unsubscribe" };
  });
  const methods = [
    ...overloads("emit", emits),
    "def emit(self, event: str, payload: object = None) -> Any:",
    "    return self._emit(event, payload, _REPLIES[event])",
    "",
    ...overloads("on", listens),
    "def on(self, event: str, listener: Callable[[Any], object]) -> Unsubscribe:",
    "    return self._on(event, _PAYLOADS[event], listener)",
  ];

  return `${header}
from __future__ import annotations

from collections.abc import Callable
from typing import Any, Literal, NoReturn, overload

from . import models
from ._connection import Connection, Unsubscribe

_REPLIES: dict[str, object] = {
${emits.map(({ name, returns }) => `    ${literal(name)}: ${returns},\n`).join("")}}

_PAYLOADS: dict[str, object] = {
${listens.map(({ name, type }) => `    ${literal(name)}: ${type},\n`).join("")}}


class Socket(Connection):
${indent(methods).join("\n")}
`;
}

function overloads(method: "emit" | "on", signatures: Signature[]): string[] {
  const filler = {
    // Not `event: NoReturn`, which mypy reports as hidden by the real overload.
    parameters: `event: Literal[""], ${method === "emit" ? "payload" : "listener"}: NoReturn`,
    returns: "NoReturn",
    summary: "Python wants two overloads or none. Nothing matches this one.",
  };
  return (signatures.length === 1 ? [...signatures, filler] : signatures).flatMap((signature) => [
    "@overload",
    `def ${method}(self, ${signature.parameters}) -> ${signature.returns}:`,
    `    ${docstring(signature.summary)}`,
    "",
  ]);
}
