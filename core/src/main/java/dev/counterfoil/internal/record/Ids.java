package dev.counterfoil.internal.record;

import java.security.SecureRandom;
import java.time.Instant;
import java.util.UUID;
import java.util.concurrent.ThreadLocalRandom;

/** Makes identifiers for records and requests. They are unique, not secret. */
public final class Ids {
    private static final long PROCESS = new SecureRandom().nextLong();

    private Ids() {}

    /** Returns a version 7 UUID (RFC 9562), which sorts by time and so suits a database index. */
    public static String next(Instant now) {
        ThreadLocalRandom random = ThreadLocalRandom.current();
        long high = (now.toEpochMilli() << 16) | 0x7000 | random.nextInt(0x1000);
        // ThreadLocalRandom is seeded from the clock, which nodes that start together share.
        long low = ((random.nextLong() ^ PROCESS) >>> 2) | Long.MIN_VALUE;
        return new UUID(high, low).toString();
    }
}
