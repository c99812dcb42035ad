package dev.counterfoil.conformance.helidon;

import io.helidon.http.Status;
import io.helidon.microprofile.server.ServerCdiExtension;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.Initialized;
import jakarta.enterprise.event.Observes;

/** A filter of Helidon's web server that answers by itself. */
@ApplicationScoped
public class RefusingFilter {
    void install(@Observes @Priority(1) @Initialized(ApplicationScoped.class) Object event, ServerCdiExtension server) {
        server.serverRoutingBuilder().addFilter((chain, request, response) -> {
            if (request.path().path().equals("/refused")) {
                response.status(Status.UNAUTHORIZED_401).send("no entry");
            } else {
                chain.proceed();
            }
        });
    }
}
