package dev.counterfoil.conformance;

import dev.counterfoil.AuditContext;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;

/** A login that the application checks by itself. Sampling keeps none of its ordinary requests. */
@Path("/own-login")
@ApplicationScoped
@Produces(MediaType.TEXT_PLAIN)
@SuppressWarnings("NullAway.Init") // Injected.
public class OwnLogin {
    @Inject
    AuditContext audit;

    @POST
    public String logIn(@QueryParam("name") String name, @QueryParam("password") String password) {
        if (!isRight(name, password)) {
            audit.loginFailed(name);
            return "Try again";
        }
        audit.loginSucceeded(name);
        return "Welcome";
    }

    @POST
    @Path("out")
    public String logOut() {
        audit.loggedOut();
        return "Goodbye";
    }

    private static boolean isRight(String name, String password) {
        return "grace".equals(name) && "Xk29plum".equals(password);
    }
}
