package dev.counterfoil.conformance.quarkus;

import dev.counterfoil.cdi.Audited;
import dev.counterfoil.conformance.ArchiveBean;
import dev.counterfoil.conformance.packaged.Chores;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestHeader;

/** The calls that only Quarkus can make. As a singleton, it is destroyed after the application scope. */
@Path("/container-calls")
@Singleton
@Produces(MediaType.TEXT_PLAIN)
@SuppressWarnings("NullAway.Init") // Injected.
public class QuarkusCalls {
    @Inject
    ArchiveBean archive;

    @Inject
    Chores chores;

    @Audited(target = "user/${name}")
    static void add(String name, String password) {}

    @GET
    @Path("static")
    public void addUser() {
        add("ann", "Xk29plum");
    }

    @POST
    @Path("form")
    public String form(@RestForm String user, @RestForm String password, @RestHeader String authorization) {
        return user;
    }

    @GET
    @Path("chores")
    public void chores() {
        chores.doAll();
    }

    @PreDestroy
    void close() {
        archive.close("singleton");
    }
}
