package dev.counterfoil.jaxrs.internal.client;

import dev.counterfoil.internal.adapter.Trail;
import dev.counterfoil.jaxrs.AuditFeature;
import org.eclipse.microprofile.rest.client.RestClientBuilder;
import org.eclipse.microprofile.rest.client.spi.RestClientListener;

/** Puts {@link AuditFeature} on every MicroProfile client of RESTEasy, which loads no feature as a service for clients. */
public final class RestClientDiscovery implements RestClientListener {
    @Override
    public void onNewClient(Class<?> type, RestClientBuilder builder) {
        boolean resteasy = builder.getClass().getName().matches("(org\\.jboss\\.resteasy|io\\.openliberty)\\..*");
        if (resteasy && Trail.auditsAllClients() && !builder.getConfiguration().isRegistered(AuditFeature.class)) {
            builder.register(AuditFeature.class);
        }
    }
}
