import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { json } from "node:stream/consumers";

type Attribute = { key: string; value: Record<string, unknown> };
type SentSpan = {
  traceId: string;
  spanId: string;
  parentSpanId?: string;
  name: string;
  attributes: Attribute[];
};
type Sent = { resourceSpans: { scopeSpans: { spans: SentSpan[] }[] }[] };

type Collector = AsyncDisposable & {
  url: string;
  spans: (Omit<SentSpan, "attributes"> & { attributes: Record<string, unknown> })[];
};

const toEntry = ({ key, value }: Attribute): [string, unknown] => [key, Object.values(value)[0]];

/** Stands in for an OpenTelemetry collector, which takes OTLP as JSON over HTTP. */
export async function startCollector(): Promise<Collector> {
  const spans: Collector["spans"] = [];
  const server = createServer(async (request, response) => {
    if (request.url !== "/v1/traces") return void response.writeHead(404).end();
    const { resourceSpans } = (await json(request)) as Sent;
    for (const span of resourceSpans.flatMap((one) => one.scopeSpans).flatMap((one) => one.spans))
      spans.push({ ...span, attributes: Object.fromEntries(span.attributes.map(toEntry)) });
    response.end("{}");
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    spans,
    [Symbol.asyncDispose]: async () => void server.close().closeAllConnections(),
  };
}
