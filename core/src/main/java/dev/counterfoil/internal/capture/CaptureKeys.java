package dev.counterfoil.internal.capture;

import dev.counterfoil.internal.config.Format;
import dev.counterfoil.internal.config.Key;
import java.util.List;

/** The keys that bear on capturing. */
public final class CaptureKeys {
    public static final Key<Long> BODY_BYTES = Key.of("counterfoil.body.max-bytes", "16384", Format.size(0, 1 << 24));
    public static final Key<Boolean> PROBLEM_DETAILS =
            Key.of("counterfoil.http.problem-details", "false", Format.flag());

    static final Key<List<AddressRange>> TRUSTED_PROXIES = Key.of(
            "counterfoil.http.trusted-proxies",
            new Format<>("an IP address or a CIDR range such as 10.0.0.0/8 or fd00::/8", AddressRange::of).list());
    static final Key<String> FORWARDED_HEADER =
            Key.of("counterfoil.http.forwarded-header", "X-Forwarded-For", Format.text());

    public static final List<Key<?>> ALL = List.of(BODY_BYTES, PROBLEM_DETAILS, TRUSTED_PROXIES, FORWARDED_HEADER);

    private CaptureKeys() {}
}
