package dev.counterfoil.internal.mask.detectors;

import static org.assertj.core.api.Assertions.assertThat;

import dev.counterfoil.internal.config.Settings;
import dev.counterfoil.internal.mask.Masker;
import dev.counterfoil.internal.mask.echoes.KnownSecrets;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class VendorKeysTest {
    private static final Masker MASKER = Masker.from(Settings.of(Map.of()));
    private static final String REST = "Xk29plumQz7wR4tYb8NcLm2Vd6HsJf9A".repeat(2);

    static Stream<String> prefixes() {
        return VendorKeys.PREFIXES
                .lines()
                .flatMap(line ->
                        Stream.of(line.substring(line.lastIndexOf('|') + 2).split(" ", -1)));
    }

    @ParameterizedTest
    @MethodSource("prefixes")
    void hidesAKeyWhereverItStandsAndWhereverItIsCut(String prefix) {
        for (String before : List.of("", "use ", "a-long-word-before-it.")) {
            String text = before + prefix + REST + " now";

            assertThat(MASKER.text(text, new KnownSecrets())).isEqualTo(before + "*** now");
            for (int length = 0; length < text.length(); length++) {
                assertThat(MASKER.text(text, length, new KnownSecrets())).doesNotContain("Xk");
            }
        }
    }
}
