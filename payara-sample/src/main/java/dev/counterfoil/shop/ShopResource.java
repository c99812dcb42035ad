package dev.counterfoil.shop;

import dev.counterfoil.Masked;
import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.SecurityContext;
import java.net.URI;

/** The shop's HTTP interface. Every request, login and refusal is recorded without any annotation. */
@Path("orders")
@ApplicationScoped
@Consumes(MediaType.APPLICATION_JSON)
@Produces(MediaType.APPLICATION_JSON)
@SuppressWarnings("NullAway.Init") // Injected.
public class ShopResource {
    /** What a customer orders. */
    public record Purchase(String item, String city, String cardNumber) {}

    /** Where an order goes. */
    public record Address(String city) {}

    /** Where a refund goes. The mark hides the account number in the HTTP body too. */
    public record Account(@Masked String iban) {}

    @Inject
    Orders orders;

    @POST
    @RolesAllowed("customer")
    public Response place(@Context SecurityContext caller, Purchase purchase) {
        Order order = orders.place(nameOf(caller), purchase.item(), purchase.city(), purchase.cardNumber());
        return Response.created(URI.create("/orders/" + order.getId()))
                .entity(order)
                .build();
    }

    @POST
    @Path("{id}/address")
    @RolesAllowed("customer")
    public void redirect(@Context SecurityContext caller, @PathParam("id") long id, Address address) {
        orders.redirect(nameOf(caller), id, address.city());
    }

    @POST
    @Path("{id}/refund")
    @RolesAllowed("clerk")
    public void refund(@PathParam("id") long id, Account account) {
        orders.refund(id, account.iban());
    }

    private static String nameOf(SecurityContext caller) {
        return caller.getUserPrincipal().getName();
    }
}
