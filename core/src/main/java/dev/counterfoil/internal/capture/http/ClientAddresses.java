package dev.counterfoil.internal.capture.http;

import static java.util.Objects.requireNonNullElse;

import dev.counterfoil.internal.config.Settings;
import dev.counterfoil.internal.record.Headers;
import java.net.InetAddress;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds {@code client.ip}, believing a forwarding header only as far back as trusted proxies wrote it. */
public final class ClientAddresses {
    private static final int MAX_HOPS = 32;

    private final List<AddressRange> trusted;
    private final String header;

    ClientAddresses(Settings settings) {
        trusted = settings.get(HttpKeys.TRUSTED_PROXIES);
        header = settings.get(HttpKeys.FORWARDED_HEADER);
    }

    @Nullable
    String resolve(@Nullable String peer, Headers headers) {
        String forwarded = trusted.isEmpty() ? null : headers.joined(header);
        if (peer == null || (forwarded == null && peer.indexOf(':') < 0)) {
            return peer;
        }
        InetAddress client = IpAddresses.parse(peer);
        if (client == null) {
            return null;
        }
        // From the right: whatever the client itself wrote stands to the left, and is never reached.
        Iterator<String> hops = hopsFromTheRight(requireNonNullElse(forwarded, ""));
        for (int count = 0; count < MAX_HOPS && hops.hasNext() && isTrusted(client); count++) {
            InetAddress hop = IpAddresses.parse(hops.next());
            if (hop == null) {
                break;
            }
            client = hop;
        }
        return IpAddresses.format(client);
    }

    private boolean isTrusted(InetAddress address) {
        return trusted.stream().anyMatch(range -> range.contains(address));
    }

    private Iterator<String> hopsFromTheRight(String value) {
        if (header.equalsIgnoreCase("Forwarded")) {
            return new ForwardedHeader(value);
        }
        List<String> hops = Arrays.asList(value.split(",", -1));
        Collections.reverse(hops);
        return hops.stream().map(String::strip).filter(hop -> !hop.isEmpty()).iterator();
    }
}
