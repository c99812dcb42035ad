package dev.counterfoil.platform.internal;

import dev.counterfoil.internal.capture.context.Hooks;
import org.apache.logging.log4j.ThreadContext;
import org.jspecify.annotations.Nullable;

/** The mapped diagnostic contexts of the logging libraries. */
final class LogContexts {
    private LogContexts() {}

    static final class Slf4j implements Hooks.LogContext {
        @Override
        public @Nullable String swap(String key, @Nullable String value) {
            String before = org.slf4j.MDC.get(key);
            if (value == null) {
                org.slf4j.MDC.remove(key);
            } else if (!value.equals(before)) {
                org.slf4j.MDC.put(key, value);
            }
            return before;
        }
    }

    static final class JBoss implements Hooks.LogContext {
        @Override
        public @Nullable String swap(String key, @Nullable String value) {
            Object before = org.jboss.logging.MDC.get(key);
            if (value == null) {
                org.jboss.logging.MDC.remove(key);
            } else if (!value.equals(before)) {
                org.jboss.logging.MDC.put(key, value);
            }
            return before == null ? null : before.toString();
        }
    }

    static final class Log4j implements Hooks.LogContext {
        @Override
        public @Nullable String swap(String key, @Nullable String value) {
            String before = ThreadContext.get(key);
            if (value == null) {
                ThreadContext.remove(key);
            } else if (!value.equals(before)) {
                ThreadContext.put(key, value);
            }
            return before;
        }
    }
}
