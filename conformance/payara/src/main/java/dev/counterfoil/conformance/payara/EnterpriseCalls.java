package dev.counterfoil.conformance.payara;

import jakarta.annotation.Resource;
import jakarta.enterprise.concurrent.ContextService;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.util.concurrent.ExecutionException;

/** The calls that only a Jakarta EE server can make. */
@Path("/container-calls")
@ApplicationScoped
@Produces(MediaType.TEXT_PLAIN)
@SuppressWarnings("NullAway.Init") // Injected.
public class EnterpriseCalls {
    @Resource
    ContextService contexts;

    @Inject
    Mailer mailer;

    @GET
    @Path("mail")
    public String mail(@QueryParam("text") String text) throws ExecutionException, InterruptedException {
        return mailer.send(text).get();
    }

    /** Behind a security constraint, because Liberty reads a token only there. */
    @GET
    @Path("signed-mail")
    public String signedMail(@QueryParam("text") String text) throws ExecutionException, InterruptedException {
        return mail(text);
    }

    @GET
    @Path("contextual-proxy")
    public String contextualProxy() throws IOException {
        try (ObjectOutputStream out = new ObjectOutputStream(OutputStream.nullOutputStream())) {
            out.writeObject(contexts.createContextualProxy(new SerialisableTask(), Runnable.class, Serializable.class));
        }
        return "serialised";
    }

    private record SerialisableTask() implements Runnable, Serializable {
        @Override
        public void run() {}
    }
}
