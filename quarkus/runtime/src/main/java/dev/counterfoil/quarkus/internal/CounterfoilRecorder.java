package dev.counterfoil.quarkus.internal;

import dev.counterfoil.internal.adapter.Trail;
import io.vertx.core.Handler;
import io.vertx.ext.web.RoutingContext;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.config.ConfigProvider;

/** Creates the extension's run-time objects, anew at each live reload. */
@io.quarkus.runtime.annotations.Recorder
public class CounterfoilRecorder {

    public Handler<RoutingContext> exchangeHandler(List<String> routes) {
        return new ExchangeHandler(routes);
    }

    /** Warns of a setting that was read at build time and has another value now. */
    public void compare(Map<String, String> atBuildTime) {
        atBuildTime.forEach((key, built) -> {
            if (!ConfigProvider.getConfig()
                    .getOptionalValue(key, String.class)
                    .orElse("")
                    .equals(built)) {
                Trail.warn(
                        key + " is fixed when Quarkus builds the application, so \"" + built + "\" stays in effect.");
            }
        });
    }
}
