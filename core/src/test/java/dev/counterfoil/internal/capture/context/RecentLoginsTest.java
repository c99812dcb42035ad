package dev.counterfoil.internal.capture.context;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import org.junit.jupiter.api.Test;

class RecentLoginsTest {
    private static final Instant NOW = Instant.EPOCH;

    private final RecentLogins logins = new RecentLogins();

    @Test
    void takesAUserAsNewAtAnotherAddressOrAfterAPause() {
        Instant inTime = NOW.plus(RecentLogins.IDLE_LIMIT);
        Instant inTimeAgain = inTime.plus(RecentLogins.IDLE_LIMIT);

        assertThat(logins.add("ada", "10.0.0.1", NOW)).isTrue();
        assertThat(logins.add("ada", "10.0.0.2", NOW)).isTrue();
        assertThat(logins.add("ada", "10.0.0.1", inTime)).isFalse();
        assertThat(logins.add("ada", "10.0.0.1", inTimeAgain)).isFalse();
        assertThat(logins.add("ada", "10.0.0.2", inTimeAgain)).isTrue();
    }

    @Test
    void forgetsWhoeverHasBeenIdleLongestWhenItIsFull() {
        for (int i = 0; i < RecentLogins.MAX_REMEMBERED; i++) {
            logins.add("user" + i, null, NOW);
        }
        logins.add("user0", null, NOW);

        logins.add("one more", null, NOW);

        assertThat(logins.add("user0", null, NOW)).isFalse();
        assertThat(logins.add("user1", null, NOW)).isTrue();
    }
}
