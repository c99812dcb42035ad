package dev.counterfoil.shop;

import dev.counterfoil.AuditContext;
import dev.counterfoil.Masked;
import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.net.URI;
import java.util.Map;

/** The shop's HTTP interface. Every exchange is recorded without any annotation. */
@Path("/")
@ApplicationScoped
@Consumes(MediaType.APPLICATION_JSON)
@Produces(MediaType.APPLICATION_JSON)
@SuppressWarnings("NullAway.Init") // Injected.
public class ShopResource {
    /** What a customer logs in with. */
    public record Login(String user, String password) {}

    /** What a customer orders. */
    public record Purchase(String item, int quantity, String cardNumber) {}

    /** Where a refund goes. The mark hides the account number in the HTTP body too. */
    public record Account(@Masked String iban) {}

    @Inject
    Sessions sessions;

    @Inject
    Orders orders;

    @Inject
    Refunds refunds;

    @Inject
    AuditContext audit;

    @POST
    @Path("login")
    public Map<String, String> logIn(Login login) {
        return Map.of("token", sessions.logIn(login.user(), login.password()));
    }

    @POST
    @Path("orders")
    @RolesAllowed("customer")
    public Response place(Purchase purchase) {
        audit.label("channel", "web");
        Order order = orders.place(purchase.item(), purchase.quantity(), purchase.cardNumber());
        return Response.created(URI.create("/orders/" + order.id()))
                .entity(order)
                .build();
    }

    @POST
    @Path("orders/{id}/refund")
    @RolesAllowed("customer")
    public Receipt refund(@PathParam("id") long id, Account account) {
        return refunds.refund(orders.find(id).orElseThrow(NotFoundException::new), account.iban());
    }
}
