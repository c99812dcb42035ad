package dev.counterfoil.conformance.ear.shop;

import dev.counterfoil.conformance.ear.ejb.Reservations;
import jakarta.ejb.EJB;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.ApplicationPath;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Application;

/** JAX-RS in the first WAR. */
@ApplicationPath("/")
public class ItemsApplication extends Application {
    /** Its one resource. */
    @Path("items/{item}")
    @RequestScoped
    @SuppressWarnings("NullAway.Init") // Injected.
    public static class Items {
        @EJB
        Reservations reservations;

        @GET
        public String reserve(@PathParam("item") String item) {
            return reservations.reserve(item);
        }
    }
}
