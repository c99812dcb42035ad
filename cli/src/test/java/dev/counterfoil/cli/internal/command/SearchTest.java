package dev.counterfoil.cli.internal.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SearchTest {
    private static final String HOSTILE = "\033[2J\u009b31m\r\nforged\u202e\u2028";

    private final RecordBuilder read = RecordBuilder.http("read", "GET", "/orders/7", 200)
            .with("event.action", "GET /orders/{id}")
            .with("user.name", "alice")
            .with("service.name", "shop");
    private final RecordBuilder conflict = RecordBuilder.http("conflict", "POST", "/orders", 409)
            .at(30 * 60_000)
            .took(250)
            .with("user.name", "@bob")
            .with("trace.id", "ab".repeat(16))
            .body("request", "application/json", "{\"note\":\"Crème \\\"brûlée\\\"\"}");
    private final RecordBuilder refund = RecordBuilder.call("refund", "Orders.refund", conflict)
            .at(30 * 60_000 + 1)
            .with("counterfoil.target", "order/7")
            .withJson(
                    "counterfoil.arguments",
                    "{\"http\":{\"response\":{\"status_code\":500}},\"user\":{\"name\":\"alice\"}}");
    private final RecordBuilder crash = RecordBuilder.http("crash", "GET", "/admin/a/b", 503)
            .at(50 * 60_000)
            .took(1600);
    private final List<RecordBuilder> trail = List.of(read, refund, conflict, crash);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --since=15m                        | crash
            --since=2026-03-01T12:30           | refund conflict crash
            --since=2026-03-01 14:45+02:00     | crash
            --until=2026-03-01T12:30:00Z       | read
            --since=2026-03-01;--until=0.75h   | read
            --user=alice                       | read
            --user;@bob                        | refund conflict
            --user=alice;--user=@bob           | read refund conflict
            --status=409                       | conflict
            --status=5xx,200                   | read crash
            --path=/orders/{id:[0-9]+}         | read
            --path=/admin/**                   | crash
            --action=GET /orders/{id}          | read
            --action=Orders.*                  | refund
            --target=order/*                   | refund
            --outcome=failure                  | conflict crash
            --outcome=failure;--user=@bob      | conflict
            --slower-than=250ms                | crash
            --slower-than=0.2s                 | conflict crash
            --request=conflict                 | refund conflict
            --trace=ABABABABABABABABABABABABABABABAB | refund conflict
            --service=shop                     | read
            --kind=call                        | refund
            --text=CRÈME                       | conflict
            --text="note":"crème               | conflict
            """)
    void findsWhatPassesTheFilters(String filters, String ids) {
        List<String> arguments = new ArrayList<>(List.of("search", "-", "--output", "json"));
        arguments.addAll(List.of(filters.split(";", -1)));

        assertThat(Run.on(trail, arguments.toArray()).ids()).containsExactly(ids.split(" ", -1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --since=01/02/2026   | '01/02/2026' is not a time such as 15m
            --until=2026-02-30   | '2026-02-30' is not a time
            --slower-than=250    | '250' is not a duration such as 250ms
            --status=600         | Not a status such as 404 or 5xx: 600
            --path=/orders/{id   | A { has no }
            --output=xml         | expected one of
            --sinse=15m          | Did you mean --since
            missing.log          | missing.log: no such file or directory
            """, quoteCharacter = '`')
    void explainsAWrongCall(String argument, String explanation) {
        Run run = Run.on(trail, "search", "-", argument);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(explanation);
        assertThat(run.out()).isEmpty();
    }

    @Test
    void printsJsonAsItWasWrittenAndNothingElse() {
        assertThat(Run.on(trail, "search", "-", "--output", "json")).isEqualTo(new Run(0, Run.text(trail), ""));
    }

    @Test
    void printsAnAlignedTable() {
        assertThat(Run.on(trail, "search", "-").out()).isEqualTo("""
                TIME (UTC)               KIND  RESULT  DURATION  USER   REQUEST   WHAT
                2026-03-01 12:00:00.000  http  200         1 ms  alice  read      GET /orders/7
                2026-03-01 12:30:00.001  call  ok          1 ms  @bob   conflict  Orders.refund order/7
                2026-03-01 12:30:00.000  http  409       250 ms  @bob   conflict  POST /orders
                2026-03-01 12:50:00.000  http  503        1.6 s         crash     GET /admin/a/b
                """);
    }

    @Test
    void saysOnStandardErrorThatAResultIsEmpty() {
        assertThat(Run.on(trail, "search", "-", "--status", "418"))
                .isEqualTo(new Run(0, "", "Nothing matches among 4 records.\n"));
        assertThat(Run.on(List.of("INFO started"), "search", "-").err()).startsWith("No records were found.");
    }

    @Test
    void listsARepeatedRecordOnce() {
        assertThat(Run.on(List.of(read, crash, read), "search", "-", "-o", "json")
                        .ids())
                .containsExactly("read", "crash");
    }

    @Test
    void showsInTheTableOnlyTheStartRecordsThatHaveNoEnd() {
        List<RecordBuilder> durable = List.of(read.start(), crash.start(), read);

        assertThat(Run.on(durable, "search", "-", "--outcome", "unknown")
                        .out()
                        .lines()
                        .skip(1))
                .singleElement()
                .asString()
                .contains("unfinished", "GET /admin/a/b");
        assertThat(Run.on(durable, "search", "-", "-o", "json").ids())
                .containsExactly("start-read", "start-crash", "read");
    }

    @Test
    void keepsRecordedTextFromActingOnATerminal(@TempDir Path folder) throws IOException {
        Path log =
                Run.file(folder.resolve("log"), read.with("user.name", HOSTILE).with("url.path", HOSTILE));

        for (String form : List.of("table", "json", "csv")) {
            String out = Run.onTerminal(Map.of("NO_COLOR", "1"), "search", log, "-o", form)
                    .out();
            assertThat(out)
                    .contains("\\u001b[2J\\u009b31m\\r\\nforged\\u202e\\u2028")
                    .doesNotContain("\033", "\u009b", "\u202e", "\u2028", "\nforged");
        }
    }

    @Test
    void coloursOnlyATerminalThatWantsIt(@TempDir Path folder) throws IOException {
        Path log = Run.file(folder.resolve("log"), crash);

        assertThat(Run.onTerminal(Map.of(), "search", log).out()).contains("\033[31m503\033[0m");
        assertThat(Run.onTerminal(Map.of("NO_COLOR", "1"), "search", log).out()).doesNotContain("\033");
        assertThat(Run.onTerminal(Map.of("TERM", "dumb"), "search", log).out()).doesNotContain("\033");
        assertThat(Run.of("search", log).out()).doesNotContain("\033");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            =SUM(A1:A9)    | '=SUM(A1:A9)
            +1             | '+1
            -1             | '-1
            @bob           | '@bob
            `  =1`         | `'  =1`
            ＝1            | '＝1
            a;=1           | a;'=1
            `\t=1`         | \\t=1
            Smith, "Jo"=1  | Smith, "Jo"=1
            """)
    void writesCsvWithNoFormulaInIt(String user, String cell) throws IOException {
        String csv = Run.on(List.of(conflict.with("user.name", user)), "search", "-", "-o", "csv")
                .out();

        List<CSVRecord> rows = CSVFormat.RFC4180
                .builder()
                .setHeader()
                .get()
                .parse(new StringReader(csv))
                .getRecords();
        assertThat(rows).hasSize(1);
        assertThat(rows.get(0).toMap())
                .containsEntry("user.name", cell)
                .containsEntry("timestamp", "2026-03-01T12:30:00.000000Z")
                .containsEntry("http.response.status_code", "409");
    }
}
