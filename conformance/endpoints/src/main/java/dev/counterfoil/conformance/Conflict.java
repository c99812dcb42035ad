package dev.counterfoil.conformance;

import dev.counterfoil.AuditContext;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import jakarta.ws.rs.ext.Provider;

/** An exception that the application maps. */
public class Conflict extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Conflict(String message) {
        super(message);
    }

    /** Repeats the message to the client, and notes the masked request as an application's mapper might log it. */
    @Provider
    @ApplicationScoped
    @SuppressWarnings("NullAway.Init") // Injected.
    public static class Mapper implements ExceptionMapper<Conflict> {
        @Inject
        AuditContext audit;

        @Override
        public Response toResponse(Conflict conflict) {
            audit.requestBody().ifPresent(body -> audit.label("seen", body));
            return Response.status(409)
                    .type(MediaType.TEXT_PLAIN)
                    .entity(conflict.getMessage())
                    .build();
        }
    }
}
