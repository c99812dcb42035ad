package dev.counterfoil.internal.record;

import dev.counterfoil.internal.json.Bytes;
import dev.counterfoil.internal.json.JsonWriter;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/**
 * A cache of header names, since the same few come with every request. A client can make up more, so it starts over when
 * it is full. Serves one thread.
 */
final class HeaderNames {
    private static final int MAX_CACHED = 512;
    private static final int LONGEST_CACHED = 64;

    /** A header's name in lower case, and as it stands in a record. */
    static final class Name {
        final String lowerCase;
        final byte[] encoded;

        private Name(String sent) {
            lowerCase = sent.toLowerCase(Locale.ROOT);
            encoded = new JsonWriter(new Bytes(sent.length() + 8))
                    .name(HttpEncoder.limit(lowerCase))
                    .bytes()
                    .toArray();
        }
    }

    private final Map<String, Name> cached = new HashMap<>();

    Name of(String sent) {
        Name name = cached.get(sent);
        if (name == null) {
            name = new Name(sent);
            if (cached.size() == MAX_CACHED) {
                cached.clear();
            }
            if (sent.length() <= LONGEST_CACHED) {
                cached.put(sent, name);
            }
        }
        return name;
    }
}
