package dev.counterfoil.shop;

import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import jakarta.ws.rs.ext.Provider;
import java.util.Map;

/** The shop's one failure. */
public class AlreadyRefunded extends RuntimeException {
    private static final long serialVersionUID = 1L;

    AlreadyRefunded(String message) {
        super(message);
    }

    /** Answers with 409. */
    @Provider
    public static class Mapper implements ExceptionMapper<AlreadyRefunded> {
        @Override
        public Response toResponse(AlreadyRefunded failure) {
            return Response.status(Response.Status.CONFLICT)
                    .type(MediaType.APPLICATION_JSON)
                    .entity(Map.of("error", String.valueOf(failure.getMessage())))
                    .build();
        }
    }
}
