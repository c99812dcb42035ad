package dev.counterfoil.cdi.internal.platform;

import dev.counterfoil.internal.capture.Hooks;
import org.apache.logging.log4j.ThreadContext;
import org.jspecify.annotations.Nullable;

/** The mapped diagnostic contexts of the logging libraries. */
final class LogContexts {
    private LogContexts() {}

    static final class Slf4j implements Hooks.LogContext {
        @Override
        public @Nullable String swap(@Nullable String requestId) {
            String before = org.slf4j.MDC.get(KEY);
            if (requestId == null) {
                org.slf4j.MDC.remove(KEY);
            } else {
                org.slf4j.MDC.put(KEY, requestId);
            }
            return before;
        }
    }

    static final class JBoss implements Hooks.LogContext {
        @Override
        public @Nullable String swap(@Nullable String requestId) {
            Object before = org.jboss.logging.MDC.get(KEY);
            if (requestId == null) {
                org.jboss.logging.MDC.remove(KEY);
            } else {
                org.jboss.logging.MDC.put(KEY, requestId);
            }
            return before == null ? null : before.toString();
        }
    }

    static final class Log4j implements Hooks.LogContext {
        @Override
        public @Nullable String swap(@Nullable String requestId) {
            String before = ThreadContext.get(KEY);
            if (requestId == null) {
                ThreadContext.remove(KEY);
            } else {
                ThreadContext.put(KEY, requestId);
            }
            return before;
        }
    }
}
