package dev.counterfoil;

import static java.util.Objects.requireNonNull;

import java.security.Principal;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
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

    /** What is known about the caller. Outside a request, that is nothing. Counterfoil may add methods to it. */
    interface Caller {

        /** Returns the principal of the request's security context. */
        Optional<Principal> principal();

        /** Returns the first value of a request header. */
        Optional<String> header(String name);
    }

    /** A user, as records show it. Immutable. */
    final class User {
        private final String name;
        private final @Nullable String id;
        private final List<String> roles;

        private User(String name, @Nullable String id, List<String> roles) {
            this.name = name;
            this.id = id;
            this.roles = roles;
        }

        /** Returns a user of whom only the name is known. */
        public static User named(String name) {
            return new User(requireNonNull(name, "name"), null, List.of());
        }

        /** Returns this user with an id apart from the name or, for null, with none. */
        public User withId(@Nullable String id) {
            return new User(name, id, roles);
        }

        /** Returns this user with a copy of these roles. */
        public User withRoles(Collection<String> roles) {
            return new User(name, id, List.copyOf(roles));
        }

        /** Returns {@code user.name}. */
        public String name() {
            return name;
        }

        /** Returns {@code user.id}. */
        public Optional<String> id() {
            return Optional.ofNullable(id);
        }

        /** Returns {@code user.roles}. */
        public List<String> roles() {
            return roles;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof User user
                    && name.equals(user.name)
                    && Objects.equals(id, user.id)
                    && roles.equals(user.roles);
        }

        @Override
        public int hashCode() {
            return Objects.hash(name, id, roles);
        }

        @Override
        public String toString() {
            return "User[name=" + name + ", id=" + id + ", roles=" + roles + "]";
        }
    }
}
