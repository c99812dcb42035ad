package dev.counterfoil.cdi.internal.platform;

import dev.counterfoil.cdi.internal.conventions.PlatformConventions;
import dev.counterfoil.internal.config.SettingsSource;
import dev.counterfoil.internal.engine.Contributor;
import dev.counterfoil.internal.engine.EngineBuilder;

/** Adds what needs no container: MicroProfile Config, JSON-B's conventions, logging contexts and the active span. */
public final class PlatformContributor implements Contributor {

    /** Returns MicroProfile Config or, without an implementation of it, system properties and the environment. */
    public static SettingsSource source() {
        return Libraries.has("org.eclipse.microprofile.config.Config")
                ? MicroProfileSource.find().orElseGet(SettingsSource::system)
                : SettingsSource.system();
    }

    @Override
    public void contribute(EngineBuilder builder) {
        builder.source(source());
        builder.conventions(PlatformConventions.detect());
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
