package dev.counterfoil.conformance.suite;

import static dev.counterfoil.conformance.suite.RecordAssert.assertThatRecord;
import static org.assertj.core.api.Assertions.assertThat;

import dev.counterfoil.harness.JournalView;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** A property: however filters, parameters, results and failures are combined, auditing changes nothing and records once. */
interface ComposedCases extends Cases {
    List<String> FILTER_STEPS = List.of("none", "peek", "peek", "buffer", "copy", "replace", "skip", "ask");
    List<String> PARAMETERS = List.of("stream", "text", "later");
    List<String> RESULTS = List.of("text", "bytes", "stream", "output", "long", "none");
    List<String> FAILURES = List.of(
            "never",
            "never",
            "never",
            "never",
            "request-filter",
            "request-filter-meant",
            "method",
            "method-meant",
            "response-filter-meant");
    List<Integer> SIZES = List.of(6, 900, 20_000);

    /** {@code -Dseed=N} tries other combinations. */
    @TestFactory
    default Stream<DynamicTest> givesTheSameReplyAndStateAndOneRecord() {
        Random random = new Random(Long.getLong("seed", 1));
        return IntStream.range(0, 60).mapToObj(run -> {
            List<String> steps = Stream.generate(() -> pick(random, FILTER_STEPS))
                    .limit(1 + random.nextInt(3))
                    .toList();
            String body = random.ints(pick(random, SIZES) / 2, 'a', 'z')
                    .mapToObj(letter -> (char) letter + " ")
                    .collect(Collectors.joining());
            String parameter = pick(random, PARAMETERS);
            String result = pick(random, RESULTS);
            String drawn = pick(random, FAILURES);
            boolean races = parameter.equals("later")
                    && drawn.startsWith("response-filter")
                    && Difference.RACES_AFTER_A_FILTERS_FAILURE.appliesTo(app());
            String failure = races ? "method-meant" : drawn;
            Request request = Request.post("/composed/" + parameter, "text/plain", body)
                    .header("X-Filter", String.join(" ", steps))
                    .header("X-Result", result)
                    .header("X-Fail", failure);
            String name = "%s %s of %d, %s, failing %s".formatted(steps, parameter, body.length(), result, failure);
            boolean readWhole = !steps.contains("replace") && !failure.startsWith("request-filter");
            return DynamicTest.dynamicTest(
                    name, () -> check(request.header("X-Run", request.id), readWhole ? body : null));
        });
    }

    private void check(Request request, @Nullable String wholeBody) throws Exception {
        Deployment.Result result = app().compare(request);
        String seen = app().compare(Request.get("/composed/seen/" + request.id))
                .reply()
                .body();

        assertThat(seen).startsWith("[");
        assertThat(app().journal.find(JournalView.having("http.request.id", request.id)))
                .hasSize(1);
        RecordAssert record = assertThatRecord(result.record())
                .has("event.outcome", result.reply().statusCode() < 400 ? "success" : "failure");
        if (wholeBody != null) {
            record.has("http.request.body.content", wholeBody).has("counterfoil.request_body", "complete");
        }
        if (!result.reply().body().isEmpty()) {
            record.has("http.response.body.bytes", result.reply().body().length());
        }
    }

    private static <T> T pick(Random random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
