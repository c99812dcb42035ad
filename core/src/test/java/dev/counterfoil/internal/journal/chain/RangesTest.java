package dev.counterfoil.internal.journal.chain;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RangesTest {

    @Property(tries = 200, seed = "20260301")
    void holdsTheSameNumbersAsASetWhenWrittenSplitAndReadBack(
            @ForAll @Size(max = 40) Set<@IntRange(min = 1, max = 60) Integer> set) {
        List<Long> sorted = set.stream().map(Long::valueOf).sorted().toList();
        Ranges ranges = new Ranges();
        sorted.forEach(ranges::add);

        assertThat(ranges.count()).isEqualTo(set.size());
        assertThat(IntStream.range(0, 62)).allMatch(number -> ranges.contains(number) == set.contains(number));
        assertThat(ranges.split(3).stream()
                        .flatMap(part -> Ranges.parse(part.toString()).stream().boxed()))
                .isEqualTo(sorted);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "0", "3,2", "5-4", "1-3,3", "1,,2", "-1", "x"})
    void readsWhatIsNotRisingRangesAsEmpty(String text) {
        assertThat(Ranges.parse(text).isEmpty()).isTrue();
    }
}
