package dev.counterfoil.platform.internal;

import dev.counterfoil.internal.capture.context.Hooks;
import dev.counterfoil.internal.record.Trace;
import io.opentelemetry.api.trace.Span;
import io.opentelemetry.api.trace.SpanContext;
import org.jspecify.annotations.Nullable;

/** OpenTelemetry's current span. */
final class ActiveSpan implements Hooks.Tracer {

    @Override
    public @Nullable Trace current() {
        SpanContext span = Span.current().getSpanContext();
        return span.isValid() ? new Trace(span.getTraceId(), span.getSpanId()) : null;
    }
}
