package dev.counterfoil.conformance.logins;

import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;

/** Resources for some roles only, and ones that call such a bean. */
@Path("/")
@RequestScoped
@Produces(MediaType.TEXT_PLAIN)
@SuppressWarnings("NullAway.Init") // Injected.
public class Desk {
    @Inject
    Vault vault;

    @Inject
    Errands errands;

    /** The container's own request, which no filter has wrapped. */
    @Inject
    HttpServletRequest request;

    @GET
    @Path("admins")
    @RolesAllowed("admins")
    public String admins() {
        return "admitted";
    }

    @GET
    @Path("bean")
    @RolesAllowed("clerks")
    public String bean() {
        return vault.open();
    }

    @GET
    @Path("recovered")
    @RolesAllowed("clerks")
    public String recovered() {
        try {
            return errands.openVault();
        } catch (RuntimeException refused) {
            return "made do";
        }
    }

    @GET
    @Path("background")
    @RolesAllowed("clerks")
    public String background(@QueryParam("errand") String errand) {
        errands.inBackground(errand);
        return "started";
    }

    @POST
    @Path("login")
    public void logIn(@QueryParam("name") String name, @QueryParam("password") String password)
            throws ServletException {
        request.getSession();
        request.login(name, password);
    }

    @POST
    @Path("logout")
    public void logOut() throws ServletException {
        request.logout();
    }
}
