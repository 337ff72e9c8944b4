import { context, metrics, propagation, trace } from '@opentelemetry/api';
import { AsyncLocalStorageContextManager } from '@opentelemetry/context-async-hooks';
import {
  CompositePropagator,
  W3CBaggagePropagator,
  W3CTraceContextPropagator,
} from '@opentelemetry/core';
import {
  AggregationTemporality,
  InMemoryMetricExporter,
  MeterProvider,
  PeriodicExportingMetricReader,
} from '@opentelemetry/sdk-metrics';
import {
  BasicTracerProvider,
  InMemorySpanExporter,
  SimpleSpanProcessor,
} from '@opentelemetry/sdk-trace-base';
import { onTestFinished } from 'vitest';

/** The real SDK, exporting to memory. */
export function createSdk(tracerOptions = {}) {
  const spanExporter = new InMemorySpanExporter();
  const metricExporter = new InMemoryMetricExporter(AggregationTemporality.CUMULATIVE);
  const reader = new PeriodicExportingMetricReader({ exporter: metricExporter });
  const spanProcessors = [new SimpleSpanProcessor(spanExporter)];
  const tracerProvider = new BasicTracerProvider({ spanProcessors, ...tracerOptions });
  const meterProvider = new MeterProvider({ readers: [reader] });
  onTestFinished(() => meterProvider.shutdown());

  const spans = () => spanExporter.getFinishedSpans();
  const parentOf = (span) =>
    spans().find((each) => each.spanContext().spanId === span.parentSpanContext?.spanId);
  const pathOf = (span) =>
    parentOf(span) ? `${pathOf(parentOf(span))} > ${span.name}` : span.name;
  return {
    providers: { tracerProvider, meterProvider },
    spans,
    parentOf,
    /** Each span's name after those of its ancestors, in the order in which they ended. */
    paths: () => spans().map(pathOf),
    async metric(name) {
      await reader.forceFlush();
      const scopes = metricExporter.getMetrics().at(-1)?.scopeMetrics ?? [];
      return scopes.flatMap((scope) => scope.metrics).find((each) => each.descriptor.name === name);
    },
  };
}

/** Makes an SDK the global one until the test ends. */
export function startSdk(tracerOptions?) {
  const sdk = createSdk(tracerOptions);
  const propagators = [new W3CTraceContextPropagator(), new W3CBaggagePropagator()];
  context.setGlobalContextManager(new AsyncLocalStorageContextManager().enable());
  propagation.setGlobalPropagator(new CompositePropagator({ propagators }));
  trace.setGlobalTracerProvider(sdk.providers.tracerProvider);
  metrics.setGlobalMeterProvider(sdk.providers.meterProvider);
  onTestFinished(() => {
    for (const api of [context, propagation, trace, metrics]) api.disable();
  });
  return sdk;
}
