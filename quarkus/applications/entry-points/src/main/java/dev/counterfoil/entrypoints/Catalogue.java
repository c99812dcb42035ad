package dev.counterfoil.entrypoints;

import dev.counterfoil.Masked;
import dev.counterfoil.cdi.NotAudited;
import jakarta.inject.Inject;
import org.eclipse.microprofile.graphql.GraphQLApi;
import org.eclipse.microprofile.graphql.Mutation;
import org.eclipse.microprofile.graphql.Query;

/** The GraphQL endpoint. */
@GraphQLApi
@SuppressWarnings("NullAway.Init") // Injected.
public class Catalogue {
    @Inject
    Stockroom stockroom;

    /** What a customer gets for signing in. */
    public record Session(String name, String accessToken) {}

    @Query
    public String item(String name) {
        return stockroom.take(name);
    }

    @Mutation
    public Session login(String name, String password) {
        return new Session(name, new StringBuilder(password).reverse().toString());
    }

    @Mutation
    @NotAudited
    public boolean pay(@Masked String reference) {
        throw new IllegalStateException("Nothing to pay for " + reference);
    }
}
