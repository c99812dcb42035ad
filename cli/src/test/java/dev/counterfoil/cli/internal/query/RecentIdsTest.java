package dev.counterfoil.cli.internal.query;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RecentIdsTest {
    @Test
    void remembersTheLatestHalfMillionAndForgetsMuchOlderOnes() {
        RecentIds ids = new RecentIds();

        assertThat(IntStream.range(0, 1_100_000).filter(i -> !ids.add("id-" + i)))
                .isEmpty();
        assertThat(IntStream.range(600_000, 1_100_000).filter(i -> ids.add("id-" + i)))
                .isEmpty();
        assertThat(ids.add("id-0")).isTrue();
    }
}
