package dev.counterfoil.platform.internal;

import static java.util.Objects.requireNonNullElse;

import dev.counterfoil.UserResolver;
import dev.counterfoil.UserResolver.User;
import dev.counterfoil.internal.adapter.Libraries;
import dev.counterfoil.internal.engine.Contributor;
import dev.counterfoil.internal.engine.EngineBuilder;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.microprofile.jwt.JsonWebToken;

/** Adds the subject and groups of a MicroProfile JWT to the user, where that API is present. */
public final class JwtUsers implements Contributor {

    @Override
    public void contribute(EngineBuilder builder) {
        if (Libraries.has("org.eclipse.microprofile.jwt.JsonWebToken")) {
            builder.userResolver(new Resolver());
        }
    }

    private static final class Resolver implements UserResolver {
        @Override
        public Optional<User> resolve(Caller caller) {
            if (!(caller.principal().orElse(null) instanceof JsonWebToken token)) {
                return Optional.empty();
            }
            List<String> groups = requireNonNullElse(token.getGroups(), Set.<String>of()).stream()
                    .sorted()
                    .toList();
            return Optional.ofNullable(token.getName())
                    .or(() -> Optional.ofNullable(token.getSubject()))
                    .map(name -> User.named(name).withId(token.getSubject()).withRoles(groups));
        }
    }
}
