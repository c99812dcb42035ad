package dev.counterfoil.shop;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.counterfoil.Masked;
import dev.counterfoil.cdi.Audited;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.NotAuthorizedException;
import java.security.MessageDigest;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.microprofile.config.ConfigProvider;
import org.jspecify.annotations.Nullable;

/** Who is logged in. A real shop would leave this to an identity provider. */
@ApplicationScoped
public class Sessions {
    private static final String SCHEME = "Bearer ";

    private final Map<String, String> usersByToken = new ConcurrentHashMap<>();

    /** Returns a new token if the password is right. The result is a bare string, so it has to be marked. */
    @Masked
    @Audited(value = "user.login", target = "user/${user}")
    public String logIn(String user, String password) {
        boolean right = ConfigProvider.getConfig()
                .getOptionalValue("shop.password." + user, String.class)
                .filter(expected -> MessageDigest.isEqual(expected.getBytes(UTF_8), password.getBytes(UTF_8)))
                .isPresent();
        if (!right) {
            throw new NotAuthorizedException("Wrong user or password", (Object) "Bearer");
        }
        String token = UUID.randomUUID().toString();
        usersByToken.put(token, user);
        return token;
    }

    public Optional<String> userOf(@Nullable String authorization) {
        return Optional.ofNullable(authorization)
                .filter(header -> header.startsWith(SCHEME))
                .map(header -> usersByToken.get(header.substring(SCHEME.length())));
    }
}
