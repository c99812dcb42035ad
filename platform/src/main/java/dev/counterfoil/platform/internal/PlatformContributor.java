package dev.counterfoil.platform.internal;

import dev.counterfoil.internal.adapter.Libraries;
import dev.counterfoil.internal.config.SettingsSource;
import dev.counterfoil.internal.engine.Contributor;
import dev.counterfoil.internal.engine.EngineBuilder;
import dev.counterfoil.platform.internal.conventions.PlatformConventions;
import dev.counterfoil.platform.internal.methods.ResourceMethods;
import java.util.Optional;

/** Adds what needs no container: MicroProfile Config, JSON-B's conventions, logging contexts and the active span. */
public final class PlatformContributor implements Contributor {

    @Override
    public Optional<SettingsSource> settings() {
        return Libraries.has("org.eclipse.microprofile.config.Config") ? MicroProfileSource.find() : Optional.empty();
    }

    @Override
    public void contribute(EngineBuilder builder) {
        builder.endpointReader(new ResourceMethods());
        builder.conventions(new PlatformConventions());
        if (Libraries.has("org.slf4j.MDC")) {
            builder.logContext(new LogContexts.Slf4j());
        }
        if (Libraries.has("org.jboss.logging.MDC")) {
            builder.logContext(new LogContexts.JBoss());
        }
        if (Libraries.has("org.apache.logging.log4j.ThreadContext")) {
            builder.logContext(new LogContexts.Log4j());
        }
        if (Libraries.has("io.opentelemetry.api.trace.Span")) {
            builder.tracer(new ActiveSpan());
        }
    }
}
