package dev.counterfoil.quarkus.internal;

import dev.counterfoil.cdi.internal.Auditing;
import dev.counterfoil.internal.diagnostics.Diagnostics;
import io.quarkus.arc.Arc;
import io.vertx.core.Handler;
import io.vertx.ext.web.RoutingContext;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.config.ConfigProvider;

/** Creates the extension's run-time objects, anew at each live reload. */
@io.quarkus.runtime.annotations.Recorder
public class AuditRecorder {

    public Handler<RoutingContext> exchangeHandler(List<String> routes) {
        return new ExchangeHandler(Arc.container().select(Auditing.class).get(), routes);
    }

    /** Warns of a setting that was read at build time and has another value now. */
    public void compare(Map<String, String> atBuildTime) {
        atBuildTime.forEach((key, built) -> {
            if (!ConfigProvider.getConfig()
                    .getOptionalValue(key, String.class)
                    .orElse("")
                    .equals(built)) {
                Diagnostics.warn(
                        key + " is fixed when Quarkus builds the application, so \"" + built + "\" stays in effect.");
            }
        });
    }
}
