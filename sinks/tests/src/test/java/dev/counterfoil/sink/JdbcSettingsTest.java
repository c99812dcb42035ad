package dev.counterfoil.sink;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.counterfoil.sink.fixture.Log;
import dev.counterfoil.sink.fixture.Sinks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JdbcSettingsTest {
    @RegisterExtension
    final Sinks sinks = new Sinks();

    @RegisterExtension
    final Log log = new Log();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            schema      | a; DROP TABLE b | an unquoted SQL name
            timeout     | soon            | a duration
            timeout     | 10ms            | a duration from 1s to 1h
            data-source | jdbc/absent     | the name of a DataSource in CDI
            """)
    void refusesABadSettingByKeyValueAndWhatIsAllowed(String key, String value, String allowed) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> sinks.open("jdbc", key, value))
                .withMessageStartingWith("counterfoil.jdbc." + key + " is \"" + value + "\"; allowed: " + allowed);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            url         | jdbc:unknown://127.0.0.1/audit?password=s3cr3t
            url         | jdbc:postgresql://ann:s3cr3t@127.0.0.1/audit
            url         | jdbc:postgresql://127.0.0.1:1?password=s3cr3t
            url         | jdbc:postgresql://127.0.0.1/audit;password=s3cr3t
            url         | jdbc:postgresql://127.0.0.1/audit?password=%s3cr3t
            data-source | jdbc:postgresql://127.0.0.1/audit?password=s3cr3t
            """)
    void refusesABadUrlWithoutShowingIt(String key, String url) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> sinks.open("jdbc", key, url))
                .withMessageStartingWith("counterfoil.jdbc." + key + " is not valid; allowed: ")
                .withMessageNotContaining("s3cr3t")
                .withNoCause();
        assertThat(log.text()).doesNotContain("s3cr3t");
    }

    @Test
    void saysWhatToSetWhenThereIsNoDataSource() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> sinks.open("jdbc"))
                .withMessageContainingAll("counterfoil.jdbc.data-source", "counterfoil.jdbc.url");
    }

    @Test
    void refusesTwoDatabases() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> sinks.open("jdbc", "data-source", "audit", "url", "jdbc:h2:mem:"))
                .withMessageContaining("are both set");
    }
}
