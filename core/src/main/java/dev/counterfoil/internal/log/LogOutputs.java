package dev.counterfoil.internal.log;

import dev.counterfoil.internal.diagnostics.LogRoute;
import java.lang.reflect.Method;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.logging.ConsoleHandler;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.stream.Stream;

/** The handlers that write out a logger's messages of one level, and what they can encode. */
final class LogOutputs {
    private static final int MAX_NESTING = 4;

    /** JBoss Log Manager, and so Quarkus and WildFly, nests handlers within handlers. */
    private static final ClassValue<Optional<Method>> NESTED = new ClassValue<>() {
        @Override
        protected Optional<Method> computeValue(Class<?> type) {
            try {
                return Optional.of(type.getMethod("getHandlers"));
            } catch (NoSuchMethodException e) {
                return Optional.empty();
            }
        }
    };

    private final LogRoute route;
    private final Level level;
    private final List<Handler> outputs;

    LogOutputs(LogRoute route, Level level) {
        this.route = route;
        this.level = level;
        this.outputs = outputs(route.handlers(), MAX_NESTING).toList();
    }

    /** Returns why the messages do not come out, if they do not. */
    Optional<String> obstacle() {
        if (!route.isLoggable(level)) {
            return Optional.of("is above " + level);
        }
        return outputs.isEmpty() && !route.needsNoHandler()
                ? Optional.of("has no handler that takes " + level)
                : Optional.empty();
    }

    /** Tells whether every character comes out as itself. An ASCII console would print a question mark. */
    boolean keepUnicode() {
        List<Handler> all = outputs.isEmpty() ? route.handlers() : outputs;
        return all.isEmpty() ? defaultsKeepUnicode(true) : all.stream().allMatch(LogOutputs::keepsUnicode);
    }

    private Stream<Handler> outputs(List<Handler> handlers, int depth) {
        return handlers.stream()
                .filter(handler -> handler.getLevel().intValue() <= level.intValue())
                .flatMap(handler -> {
                    List<Handler> nested = depth == 0 ? List.of() : nestedIn(handler);
                    return nested.isEmpty() ? Stream.of(handler) : outputs(nested, depth - 1);
                });
    }

    private static List<Handler> nestedIn(Handler handler) {
        Optional<Method> getter = NESTED.get(handler.getClass());
        try {
            return getter.isPresent() && getter.get().invoke(handler) instanceof Handler[] nested
                    ? List.of(nested)
                    : List.of();
        } catch (ReflectiveOperationException e) {
            return List.of();
        }
    }

    private static boolean keepsUnicode(Handler handler) {
        String encoding = handler.getEncoding();
        return encoding == null ? defaultsKeepUnicode(handler instanceof ConsoleHandler) : isUnicode(encoding);
    }

    /** Which of the two a console uses depends on the version of Java. */
    private static boolean defaultsKeepUnicode(boolean console) {
        String ofConsole = System.getProperty("stderr.encoding", System.getProperty("sun.stderr.encoding", "UTF-8"));
        return isUnicode(Charset.defaultCharset().name()) && (!console || isUnicode(ofConsole));
    }

    private static boolean isUnicode(String encoding) {
        return encoding.regionMatches(true, 0, "UTF", 0, 3);
    }
}
