package dev.counterfoil.classic;

import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import jakarta.ws.rs.ext.Provider;
import java.util.NoSuchElementException;

/** The application's own exception mapper. */
@Provider
public class SoldOutMapper implements ExceptionMapper<NoSuchElementException> {
    @Override
    public Response toResponse(NoSuchElementException thrown) {
        return Response.status(Response.Status.GONE).build();
    }
}
