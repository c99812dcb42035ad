package dev.counterfoil.quarkus.internal;

import dev.counterfoil.cdi.internal.Auditing;
import io.quarkus.arc.Arc;
import io.vertx.core.Handler;
import io.vertx.ext.web.RoutingContext;

/** Creates the extension's run-time objects, anew at each live reload. */
@io.quarkus.runtime.annotations.Recorder
public class AuditRecorder {

    public Handler<RoutingContext> exchangeHandler() {
        return new ExchangeHandler(Arc.container().select(Auditing.class).get());
    }
}
