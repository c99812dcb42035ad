package dev.counterfoil.cli.internal.stats;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import net.jqwik.api.constraints.Size;

class LatenciesTest {
    @Property(tries = 300)
    void givesTheNearestRankToThreeDigits(
            @ForAll @Size(min = 1, max = 120) List<@LongRange(max = 100_000_000_000L) Long> nanos,
            @ForAll @IntRange(min = 1, max = 100) int percent) {
        Latencies latencies = new Latencies();
        nanos.forEach(latencies::add);
        long exact = nanos.stream().sorted().toList().get((int) Math.ceil(percent * nanos.size() / 100.0) - 1);

        assertThat(latencies.percentile(percent))
                .isEqualTo(BigDecimal.valueOf(exact).round(new MathContext(3)).longValue());
    }
}
