package dev.counterfoil.cli.internal.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The filters by security event and label, and the limit. */
class FiltersTest {
    private final List<RecordBuilder> records = List.of(
            RecordBuilder.http("a", "POST", "/login", 401)
                    .with("counterfoil.security", "login_failed")
                    .with("counterfoil.attempted_user", "ada")
                    .with("labels.tenant", "acme"),
            RecordBuilder.http("b", "POST", "/login", 200)
                    .with("counterfoil.security", "login")
                    .withJson("labels", "{\"tenant\":\"acme\",\"app.query\":\"x=1\"}"),
            RecordBuilder.http("c", "GET", "/admin", 403)
                    .with("counterfoil.security", "denied")
                    .with("labels.tenant", "initech"));

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        --security login                               | b
        --security login_failed,denied                 | a c
        --label tenant=acme                            | a b
        --label tenant=acme --label tenant=initech     | a b c
        --label tenant=acme --label app.query=x=1      | b
        --limit 2                                      | a b
        --limit 1 --security denied                    | c
        """)
    void selects(String filters, String ids) {
        assertThat(Run.on(records, (Object[]) ("search - -o json " + filters).split(" ", -1))
                        .ids())
                .containsExactly(ids.split(" ", -1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        --label=tenant     | is not NAME=VALUE
        --label==acme      | is not NAME=VALUE
        --limit=0          | whole number of 1 or more
        --limit=many       | whole number of 1 or more
        --security=signin  | login_failed
        """)
    void explainsAWrongValue(String filter, String explanation) {
        Run run = Run.on(records, "search", "-", filter);

        assertThat(run.err()).containsIgnoringCase(explanation);
        assertThat(run.status()).isEqualTo(2);
    }

    @Test
    void theTableNamesTheEventAndWhoWasTried() {
        assertThat(Run.on(records, "search", "-", "--limit=1").out()).endsWith("POST /login  [login failed as ada]\n");
    }

    @Test
    void theLimitEndsFollowing(@TempDir Path folder) throws IOException {
        Path log = Run.file(folder.resolve("log"), records.toArray());

        assertThat(Run.of("search", log, "--follow", "--limit=3", "-o", "json").ids())
                .containsExactly("a", "b", "c");
    }

    @Test
    void theLimitAppliesToStatisticsAndReports() {
        assertThat(Run.on(records, "stats", "-", "--limit=2", "-o", "json").values("count"))
                .containsExactly("2");
        assertThat(Run.on(records, "report", "-", "--limit=2", "--out", "-").err())
                .contains("with 2 requests");
    }
}
