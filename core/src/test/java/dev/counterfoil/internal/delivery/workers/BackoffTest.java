package dev.counterfoil.internal.delivery.workers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.counterfoil.internal.delivery.sink.ThrottledException;
import java.io.IOException;
import java.time.Duration;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BackoffTest {
    @Test
    void pauseAsLongAsADestinationAsksAndOtherwiseUpToALimit() {
        Backoff backoff = new Backoff(Duration.ofSeconds(10));

        assertThat(backoff.pauseAfter(new ThrottledException("busy", Duration.ofMinutes(1))))
                .isEqualTo(Duration.ofMinutes(1).toNanos());
        assertThat(Stream.generate(() -> Duration.ofNanos(backoff.pauseAfter(new IOException())))
                        .skip(10)
                        .limit(5)
                        .toList())
                .doesNotHaveDuplicates()
                .allSatisfy(pause -> assertThat(pause).isBetween(Duration.ofSeconds(7), Duration.ofSeconds(10)));
    }
}
