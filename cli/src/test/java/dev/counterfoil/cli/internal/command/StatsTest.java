package dev.counterfoil.cli.internal.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StatsTest {
    private final RecordBuilder post =
            RecordBuilder.http("post", "POST", "/orders", 500).took(7);
    private final RecordBuilder gap = new RecordBuilder("gap", "gap", "counterfoil.gap")
            .with("event.outcome", "failure")
            .with("counterfoil.dropped", 12);

    @Test
    void givesCountErrorRateAndPercentilesForEachRouteAndMethod() {
        List<RecordBuilder> trail = new ArrayList<>(
                List.of(RecordBuilder.call("place", "Orders.place", post).took(0.5), post));
        for (int i = 1; i <= 100; i++) {
            trail.add(RecordBuilder.http("r" + i, "GET", "/orders/" + i, i % 25 == 0 ? 404 : 200)
                    .with("event.action", "GET /orders/{id}")
                    .took(10 * i));
        }

        assertThat(Run.on(trail, "stats", "-")).isEqualTo(new Run(0, """
                COUNT  ERRORS     P50     P95     P99  KIND  ACTION
                  100    4.0%  500 ms  950 ms  990 ms  http  GET /orders/{id}
                    1    0.0%  500 µs  500 µs  500 µs  call  Orders.place
                    1  100.0%    7 ms    7 ms    7 ms  http  POST /orders
                """, ""));
        assertThat(Run.on(trail, "stats", "-", "--path=/orders/*", "-o", "csv")
                        .out()
                        .lines())
                .containsExactly(
                        "count,errors,error_rate,p50_ms,p95_ms,p99_ms,estimated_count,estimated_error_rate,service,kind,action",
                        "100,4,0.04,500,950,990,100,0.04,,http,GET /orders/{id}");
    }

    @Test
    void countsEachPieceOfWorkOnce() {
        RecordBuilder reordered = RecordBuilder.http("reordered", "POST", "/orders", 201);
        RecordBuilder lost = RecordBuilder.http("lost", "POST", "/orders", 201);
        List<RecordBuilder> trail =
                List.of(post.start(), lost.start(), post, post.start(), post, reordered, reordered.start());

        Run run = Run.on(trail, "stats", "-", "-o", "json");

        assertThat(run.values("count")).containsExactly("3");
        assertThat(run.err()).startsWith("Unfinished: 1 start record with no end");
    }

    @Test
    void notesSamplingAndEstimatesWhatItHid() {
        RecordBuilder kept =
                RecordBuilder.http("kept", "POST", "/orders", 201).withJson("counterfoil.sample_rate", "0.25");

        assertThat(Run.on(List.of(post, kept), "stats", "-").out())
                .contains("EST. COUNT  EST. ERRORS", "Sampling: 1 record kept out of about 4.")
                .containsPattern(" 2 +50.0% .* 5 +20.0% ");
    }

    @Test
    void notesGapsInThePeriodWhateverTheOtherFilters() {
        List<RecordBuilder> trail = List.of(gap, gap, post.at(60_000));

        assertThat(Run.on(trail, "stats", "-", "--status=500").out()).contains("Gaps: 12 records dropped in 1 gap");
        assertThat(Run.on(trail, "stats", "-", "--since=2026-03-01T12:01").out())
                .doesNotContain("Gaps");
    }

    @Test
    void foldsEndlessActionsIntoOneRow() {
        List<RecordBuilder> trail = IntStream.range(0, 2050)
                .mapToObj(i -> RecordBuilder.http("r" + i, "GET", "/" + i, 200))
                .toList();

        Run run = Run.on(trail, "stats", "-", "-o", "json");

        assertThat(run.values("count")).hasSize(2001).startsWith("50");
        assertThat(run.values("action")).startsWith("(all beyond the first 2000 actions)");
    }
}
