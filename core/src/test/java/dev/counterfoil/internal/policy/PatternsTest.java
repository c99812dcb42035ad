package dev.counterfoil.internal.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.counterfoil.internal.config.Settings;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PatternsTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /health                | /health                | true
            /health                | /health/               | true
            health                 | //health               | true
            /health                | /healthy               | false
            /health/**             | /health                | true
            /health/**             | /health/live/deep      | true
            /**/*.png              | /a/b/c.png             | true
            /**/*.png              | /a/b.png/c             | false
            /a/**/b/**/c           | /a/x/b/b/y/c           | true
            /orders/*              | /orders/1              | true
            /orders/*              | /orders                | false
            /orders/*              | /orders/1/refund       | false
            /orders/{id}/refund    | /orders/7/refund       | true
            /orders/{id:[0-9]+}    | /orders/17             | true
            /orders/{id:[0-9]+}    | /orders/new            | false
            /v{n:[0-9]{1,2}}/x.*   | /v12/x.json            | true
            /v{n:[0-9]{1,2}}/x.*   | /v12/xjson             | false
            /{name:[^/]+}/a        | /b/a                   | true
            """)
    void matchesPaths(String pattern, String path, boolean matches) {
        assertThat(PathPattern.of(pattern).matches(path)).isEqualTo(matches);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/a/{id", "/a/id}", "/a/{id:[}"})
    void rejectsAMalformedPathPattern(String pattern) {
        assertThatThrownBy(() -> PathPattern.of(pattern)).isInstanceOf(IllegalArgumentException.class);
    }

    @ParameterizedTest
    @CsvSource({
        "com.shop, com.shop.billing.Bank, true",
        "com.shop, com.shopping.Bank, false",
        "com.shop.Bank, com.shop.Bank$Vault, true",
        "**.*Repository, com.shop.OrderRepository, true",
        "com.*.Bank, com.shop.billing.Bank, false"
    })
    void matchesClasses(String pattern, String name, boolean matches) {
        assertThat(ClassPattern.FORMAT.parser().apply(pattern).matches(name)).isEqualTo(matches);
    }

    @ParameterizedTest
    @CsvSource({
        "/health/live, true",
        "/%68ealth;v=1/live, true",
        "/health/../admin, false",
        "/health/%2e%2e/admin, false",
        "/health/..;x/admin, false",
        "/health/a%2F..%2F..%2Fadmin, false",
        "/health/%252e%252e/admin, false",
        "/admin/../health/live, false"
    })
    void excludesNoPathWhoseDestinationIsInDoubt(String path, boolean excluded) {
        Policy policy = new Policy(Settings.of(Map.of("counterfoil.http.exclude", "/health/**")), Parts.DEFAULT);

        assertThat(policy.excludes(path)).isEqualTo(excluded);
    }
}
