package dev.counterfoil.adapters.internal.jaxrs;

import dev.counterfoil.internal.adapter.IncomingExchange;
import dev.counterfoil.internal.adapter.Problem;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Answers the exceptions that the application does not map with problem details. */
public final class ProblemMapper implements ExceptionMapper<Throwable> {
    private final Supplier<@Nullable IncomingExchange> current;

    public ProblemMapper(Supplier<@Nullable IncomingExchange> current) {
        this.current = current;
    }

    @Override
    public Response toResponse(Throwable thrown) {
        return thrown instanceof WebApplicationException meant
                ? meant.getResponse()
                : JaxrsMessages.toResponse(Problem.unexpected(thrown, current.get()));
    }
}
