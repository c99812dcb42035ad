package dev.counterfoil;

import static java.util.Objects.requireNonNull;

import java.security.Principal;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/**
 * Says who the user is, where the security context does not or says too little.
 *
 * <p>Resolvers are found as CDI beans and by {@link ServiceLoader}, or given to the builder. They are asked on the
 * request's thread after the request filters, again for the response while no user is known, and at the start of an
 * audited call outside any request. The first answer counts, and without one the principal does. A resolver must not
 * block, and one that throws is passed over.
 */
@FunctionalInterface
public interface UserResolver {

    /** Returns the user, or nothing to leave the question to others. */
    Optional<User> resolve(Caller caller);

    /** What is known about the caller. Outside a request, that is nothing. */
    interface Caller {

        /** Returns the principal of the request's security context. */
        Optional<Principal> principal();

        /** Returns the first value of a request header. */
        Optional<String> header(String name);
    }

    /**
     * A user, as records show it.
     *
     * @param name {@code user.name}
     * @param id {@code user.id}, if there is one apart from the name
     * @param roles {@code user.roles}
     */
    record User(String name, @Nullable String id, List<String> roles) {

        /** Copies the roles. */
        public User {
            requireNonNull(name, "name");
            roles = List.copyOf(roles);
        }

        /** Returns a user of whom only the name is known. */
        public static User named(String name) {
            return new User(name, null, List.of());
        }
    }
}
