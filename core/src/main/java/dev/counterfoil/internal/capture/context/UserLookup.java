package dev.counterfoil.internal.capture.context;

import dev.counterfoil.UserResolver;
import dev.counterfoil.UserResolver.User;
import dev.counterfoil.internal.diagnostics.Diagnostics;
import dev.counterfoil.internal.record.Headers;
import java.security.Principal;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Asks the resolvers who the user is, and falls back on the principal's name. */
final class UserLookup {
    private record KnownCaller(Optional<Principal> principal, Headers headers) implements UserResolver.Caller {
        @Override
        public Optional<String> header(String name) {
            return Optional.ofNullable(headers.first(name));
        }
    }

    private UserLookup() {}

    static @Nullable User resolve(
            List<UserResolver> resolvers,
            Supplier<@Nullable Principal> source,
            Headers headers,
            Diagnostics diagnostics) {
        // A principal or resolver may be an audited bean, whose call would ask for the user again.
        Scope muted = Scope.mute();
        try {
            Principal principal = source.get();
            for (int i = 0; i < resolvers.size(); i++) {
                User user =
                        ask(resolvers.get(i), new KnownCaller(Optional.ofNullable(principal), headers), diagnostics);
                if (user != null) {
                    return user;
                }
            }
            String name = principal == null ? null : principal.getName();
            return name == null || name.isEmpty() ? null : User.named(name);
        } catch (Throwable e) {
            diagnostics.contained("reading the principal", e);
            return null;
        } finally {
            muted.close();
        }
    }

    private static @Nullable User ask(UserResolver resolver, KnownCaller caller, Diagnostics diagnostics) {
        try {
            return resolver.resolve(caller).orElse(null);
        } catch (Throwable e) {
            // A resolver that uses request-scoped beans is bound to meet this outside a request.
            if (!e.getClass().getSimpleName().equals("ContextNotActiveException")) {
                diagnostics.contained("asking " + resolver.getClass().getName() + " for the user", e);
            }
            return null;
        }
    }
}
