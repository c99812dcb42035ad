package dev.counterfoil.conformance;

import jakarta.annotation.Priority;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.SecurityContext;
import jakarta.ws.rs.ext.Provider;
import java.security.Principal;

/** Sets the user from a header, or refuses the request, as an application's own filter would. */
@Provider
@Priority(Priorities.AUTHENTICATION)
public class Doorman implements ContainerRequestFilter {

    @Override
    public void filter(ContainerRequestContext request) {
        String user = request.getHeaderString("X-User");
        if ("nobody".equals(user)) {
            request.abortWith(Response.status(401)
                    .type(MediaType.TEXT_PLAIN)
                    .entity("no entry")
                    .build());
        } else if (user != null) {
            request.setSecurityContext(new Known(user));
        }
    }

    private record Known(String name) implements SecurityContext {
        @Override
        public Principal getUserPrincipal() {
            return () -> {
                if (name.equals("unreadable")) {
                    throw new AssertionError("The directory is down");
                }
                return name;
            };
        }

        @Override
        public boolean isUserInRole(String role) {
            return false;
        }

        @Override
        public boolean isSecure() {
            return false;
        }

        @Override
        public String getAuthenticationScheme() {
            return "Header";
        }
    }
}
