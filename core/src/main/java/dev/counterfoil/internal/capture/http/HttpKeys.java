package dev.counterfoil.internal.capture.http;

import dev.counterfoil.internal.config.Format;
import dev.counterfoil.internal.config.Key;
import java.util.List;

/** The keys that bear on HTTP exchanges. */
public final class HttpKeys {
    /** The values of {@code counterfoil.client.scope}. */
    public enum ClientScope {
        REGISTERED,
        ALL
    }

    private static final Format<String> HEADER_NAME = new Format<>("the name of an HTTP header", text -> {
        if (!text.matches("[A-Za-z0-9!#$%&'*+.^_`|~-]+")) {
            throw new IllegalArgumentException();
        }
        return text;
    });

    public static final Key<Long> BODY_BYTES = Key.of("counterfoil.body.max-bytes", "16384", Format.size(0, 1 << 24));
    public static final Key<ClientScope> CLIENT_SCOPE =
            Key.of("counterfoil.client.scope", "registered", Format.choice(ClientScope.class));

    static final Key<Boolean> PROBLEM_DETAILS = Key.of("counterfoil.http.problem-details", "false", Format.flag());
    static final Key<List<AddressRange>> TRUSTED_PROXIES = Key.of(
            "counterfoil.http.trusted-proxies",
            new Format<>("an IP address or a CIDR range such as 10.0.0.0/8 or fd00::/8", AddressRange::of).list());
    static final Key<String> FORWARDED_HEADER =
            Key.of("counterfoil.http.forwarded-header", "X-Forwarded-For", HEADER_NAME);
    static final Key<String> REQUEST_ID_HEADER =
            Key.of("counterfoil.http.request-id-header", "X-Request-Id", HEADER_NAME);

    public static final List<Key<?>> ALL =
            List.of(BODY_BYTES, CLIENT_SCOPE, PROBLEM_DETAILS, TRUSTED_PROXIES, FORWARDED_HEADER, REQUEST_ID_HEADER);

    private HttpKeys() {}
}
