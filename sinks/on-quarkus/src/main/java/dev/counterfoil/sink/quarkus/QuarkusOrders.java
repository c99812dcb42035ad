package dev.counterfoil.sink.quarkus;

import dev.counterfoil.cdi.Audited;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.ClientErrorException;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;

/** Does work whose transaction rolls back, which must not take its records with it. */
@Path("orders")
@ApplicationScoped
public class QuarkusOrders {

    @POST
    @Transactional
    @Audited("order.place")
    public void place() {
        throw new ClientErrorException(Response.Status.CONFLICT);
    }
}
