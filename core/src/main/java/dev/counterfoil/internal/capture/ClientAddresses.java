package dev.counterfoil.internal.capture;

import static java.util.Objects.requireNonNullElse;

import dev.counterfoil.internal.config.Settings;
import dev.counterfoil.internal.record.Headers;
import java.net.InetAddress;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds {@code client.ip}, believing a forwarding header only as far back as trusted proxies wrote it. */
final class ClientAddresses {
    private static final int MAX_HOPS = 32;

    private final List<AddressRange> trusted;
    private final String header;

    ClientAddresses(Settings settings) {
        trusted = settings.get(CaptureKeys.TRUSTED_PROXIES);
        header = settings.get(CaptureKeys.FORWARDED_HEADER);
    }

    @Nullable
    String resolve(@Nullable String peer, Headers headers) {
        if (peer == null || (trusted.isEmpty() && peer.indexOf(':') < 0)) {
            return peer;
        }
        InetAddress client = Addresses.parse(peer);
        if (client == null) {
            return null;
        }
        // From the right: whatever the client itself wrote stands to the left, and is never reached.
        String hops = requireNonNullElse(headers.joined(header), "");
        int end = hops.length();
        for (int count = 0; end > 0 && count < MAX_HOPS && isTrusted(client); count++) {
            int comma = hops.lastIndexOf(',', end - 1);
            InetAddress hop = Addresses.parse(addressIn(hops.substring(comma + 1, end)));
            if (hop == null) {
                break;
            }
            client = hop;
            end = comma;
        }
        return Addresses.format(client);
    }

    private boolean isTrusted(InetAddress address) {
        return trusted.stream().anyMatch(range -> range.contains(address));
    }

    private String addressIn(String hop) {
        if (!header.equalsIgnoreCase("Forwarded")) {
            return hop.strip();
        }
        return Stream.of(hop.split(";", -1))
                .map(String::strip)
                .filter(pair -> pair.regionMatches(true, 0, "for=", 0, 4))
                .map(pair -> pair.substring(4).replace("\"", ""))
                .findFirst()
                .orElse("");
    }
}
