package dev.counterfoil.internal.capture.context;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UserNamesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "ada",
                "user17",
                "ADMIN",
                "Ada O'Neil",
                "CORP\\ada",
                "Ada.L2@example.org",
                "+4712345678",
                "Søren",
                "田中"
            })
    void showsAName(String name) {
        assertThat(UserNames.mayBeSecret(name, "guess")).isFalse();
        assertThat(UserNames.mayBeSecret(name, null)).isFalse();
    }

    @ParameterizedTest
    @CsvSource({
        "Summer2026, ada",
        "tr0ub4dor&3, ada",
        "P@ssw0rd, ada",
        "adahunter, ''",
        "hunter, hunter",
        "key-one, x-oauth-basic",
        "0123456789abcdef0123456789abcdef, unused"
    })
    void hidesWhatMayBeAPasswordOrAKey(String name, String password) {
        assertThat(UserNames.mayBeSecret(name, password)).isTrue();
    }
}
