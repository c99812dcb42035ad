package dev.counterfoil.conformance.entities;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;

/** The requests of the suite. */
@Path("members")
@ApplicationScoped
@Produces(MediaType.TEXT_PLAIN)
@SuppressWarnings("NullAway.Init") // Injected.
public class MembersResource {

    @Inject
    Members members;

    @POST
    public long join(@QueryParam("city") String city) {
        return members.join(city);
    }

    @GET
    @Path("{id}")
    public String city(@PathParam("id") long id) {
        return members.cityOf(id);
    }

    @POST
    @Path("{id}/move")
    public void move(
            @PathParam("id") long id, @QueryParam("city") String city, @QueryParam("password") String password) {
        members.move(id, city, password);
    }

    @POST
    @Path("{id}/move-durably")
    public void moveDurably(@PathParam("id") long id) {
        members.moveDurably(id);
    }

    @POST
    @Path("{id}/move-and-fail")
    public void moveAndFail(@PathParam("id") long id) {
        members.moveAndFail(id, () -> members.join("Meanwhile"));
    }

    @POST
    @Path("{id}/replace")
    public void replace(@PathParam("id") long id) {
        members.replace(id);
    }

    @POST
    @Path("{id}/lend")
    public void lend(@PathParam("id") long id, @QueryParam("title") String title) {
        members.lend(id, title);
    }

    @POST
    @Path("give-back")
    public void giveBack(@QueryParam("title") String title) {
        members.giveBack(title);
    }

    @POST
    @Path("rename-city")
    public int renameCity(@QueryParam("from") String from) {
        return members.renameCity(from);
    }
}
