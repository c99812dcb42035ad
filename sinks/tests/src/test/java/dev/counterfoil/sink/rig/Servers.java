package dev.counterfoil.sink.rig;

import dev.counterfoil.harness.Project;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/** Gives all tests one {@link Broker} and one {@link Postgres}, started at first use and stopped after the last test. */
public final class Servers implements ParameterResolver {

    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
        Class<?> type = parameter.getParameter().getType();
        return type == Broker.class || type == Postgres.class;
    }

    @Override
    public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
        return context.getRoot()
                .getStore(ExtensionContext.Namespace.create(Servers.class))
                .getOrComputeIfAbsent(parameter.getParameter().getType(), Servers::start);
    }

    private static AutoCloseable start(Class<?> type) {
        try {
            return type == Broker.class ? new Broker(brokerDirectory()) : new Postgres();
        } catch (Exception e) {
            throw new IllegalStateException("Cannot start " + type.getSimpleName(), e);
        }
    }

    private static Path brokerDirectory() throws IOException {
        return Project.emptyDirectory(Path.of("target", "kafka"));
    }
}
