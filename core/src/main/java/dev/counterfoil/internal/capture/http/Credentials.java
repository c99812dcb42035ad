package dev.counterfoil.internal.capture.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Base64;
import org.jspecify.annotations.Nullable;

/** The name and password in an {@code Authorization} header. A token has neither: until verified, it names nobody. */
record Credentials(@Nullable String name, @Nullable String password) {
    private static final Credentials NAMELESS = new Credentials(null, null);
    private static final String BASIC = "Basic ";

    static Credentials in(@Nullable String header) {
        if (header == null || !header.regionMatches(true, 0, BASIC, 0, BASIC.length())) {
            return NAMELESS;
        }
        try {
            String pair = new String(
                    Base64.getDecoder().decode(header.substring(BASIC.length()).strip()), UTF_8);
            int colon = pair.indexOf(':');
            return colon < 0 ? NAMELESS : new Credentials(pair.substring(0, colon), pair.substring(colon + 1));
        } catch (IllegalArgumentException notBase64) {
            return NAMELESS;
        }
    }

    @Override
    public String toString() {
        return "Credentials";
    }
}
