package dev.counterfoil.internal.record;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HeadersTest {
    @ParameterizedTest
    @CsvSource({
        "Content-Type, content-type, true",
        "x-request-id, X-Request-ID, true",
        "Content-Typo, content-type, false",
        "Content-Type2, content-type, false",
        "X^Id, X~Id, false"
    })
    void findsANameInAnyCaseOfItsLetters(String sent, String wanted, boolean found) {
        Headers headers = new Headers();
        headers.add(sent, "a");
        headers.add(sent, "b");

        assertThat(headers.first(wanted)).isEqualTo(found ? "a" : null);
        assertThat(headers.joined(wanted)).isEqualTo(found ? "a,b" : null);
    }
}
