package dev.counterfoil.cdi.internal.platform;

import dev.counterfoil.cdi.internal.conventions.PlatformConventions;
import dev.counterfoil.internal.config.Source;
import dev.counterfoil.internal.engine.Assembly;
import dev.counterfoil.internal.engine.Contributor;

/** Adds what needs no container: MicroProfile Config, JSON-B's conventions, logging contexts and the active span. */
public final class PlatformContributor implements Contributor {

    /** Returns MicroProfile Config or, without an implementation of it, system properties and the environment. */
    public static Source source() {
        return Libraries.has("org.eclipse.microprofile.config.Config")
                ? MicroProfileSource.find().orElseGet(Source::system)
                : Source.system();
    }

    @Override
    public void contribute(Assembly assembly) {
        assembly.source(source());
        assembly.conventions(PlatformConventions.detect());
        if (Libraries.has("org.slf4j.MDC")) {
            assembly.logContext(new LogContexts.Slf4j());
        }
        if (Libraries.has("org.jboss.logging.MDC")) {
            assembly.logContext(new LogContexts.JBoss());
        }
        if (Libraries.has("org.apache.logging.log4j.ThreadContext")) {
            assembly.logContext(new LogContexts.Log4j());
        }
        if (Libraries.has("io.opentelemetry.api.trace.Span")) {
            assembly.tracer(new ActiveSpan());
        }
    }
}
