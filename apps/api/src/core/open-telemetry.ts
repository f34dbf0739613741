import { setTimeout as delay } from "node:timers/promises";
import * as otel from "@opentelemetry/api";
import { setGlobalErrorHandler, W3CTraceContextPropagator } from "@opentelemetry/core";
import { OTLPTraceExporter } from "@opentelemetry/exporter-trace-otlp-http";
import { detectResources, envDetector, resourceFromAttributes } from "@opentelemetry/resources";
import {
  BatchSpanProcessor,
  ParentBasedSampler,
  TraceIdRatioBasedSampler,
  TracerProvider,
} from "@opentelemetry/sdk-trace";
import type { Config } from "../env.ts";
import type { Lifecycle } from "./lifecycle.ts";
import type { Logger } from "./logger.ts";
import { onceAMinute } from "./once-a-minute.ts";
import type { SpanEnding, Tracer } from "./tracer.ts";

const spanKinds = { server: otel.SpanKind.SERVER, consumer: otel.SpanKind.CONSUMER };
const propagator = new W3CTraceContextPropagator();

function endSpan(span: otel.Span, { name, attributes, errorType }: SpanEnding): void {
  span.updateName(name).setAttributes({ ...attributes, "error.type": errorType });
  if (errorType) span.setStatus({ code: otel.SpanStatusCode.ERROR });
  span.end();
}

/** The provider is not made the global one, so no library can add spans that hold what people typed. */
export function startOpenTelemetry(
  endpoint: string,
  config: Config,
  log: Logger,
  lifecycle: Lifecycle,
): Tracer {
  const exporter = new OTLPTraceExporter({ url: `${endpoint.replace(/\/$/, "")}/v1/traces` });
  const provider = new TracerProvider({
    resource: detectResources({ detectors: [envDetector] }).merge(
      resourceFromAttributes({ "service.name": config.OTEL_SERVICE_NAME }),
    ),
    sampler: new ParentBasedSampler({ root: new TraceIdRatioBasedSampler(config.OTEL_TRACES_SAMPLER_ARG) }),
    spanProcessors: [new BatchSpanProcessor({ exporter, scheduledDelayMillis: 1000 })],
  });
  const tracer = provider.getTracer("api");

  const reportFailure = onceAMinute((err: unknown) =>
    log.warn({ err }, "Traces were dropped. Check OTEL_EXPORTER_OTLP_ENDPOINT."),
  );
  setGlobalErrorHandler(reportFailure);
  // A collector that is away must not hold up a rollout.
  lifecycle.onStop(() =>
    Promise.race([provider.shutdown().catch(reportFailure), delay(1000, undefined, { ref: false })]),
  );

  return {
    start(kind, traceparent) {
      const caller = propagator.extract(otel.ROOT_CONTEXT, { traceparent }, otel.defaultTextMapGetter);
      // Both kinds of span are named as they end, when the route or the statement is known.
      const span = tracer.startSpan(kind, { kind: spanKinds[kind] }, caller);
      const context = otel.trace.setSpan(caller, span);
      const headers = { traceparent: "" };
      propagator.inject(context, headers, otel.defaultTextMapSetter);

      return {
        traceId: span.spanContext().traceId,
        traceparent: headers.traceparent,
        addStatement: (startTime, ending) =>
          endSpan(tracer.startSpan("statement", { kind: otel.SpanKind.CLIENT, startTime }, context), ending),
        end: (ending) => endSpan(span, ending),
      };
    },
  };
}
