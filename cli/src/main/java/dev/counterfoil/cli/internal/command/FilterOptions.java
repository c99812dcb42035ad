package dev.counterfoil.cli.internal.command;

import dev.counterfoil.cli.internal.query.Filters;
import dev.counterfoil.cli.internal.record.Entry;
import dev.counterfoil.cli.internal.record.Field;
import dev.counterfoil.cli.internal.record.Micros;
import dev.counterfoil.internal.policy.PathPattern;
import dev.counterfoil.internal.policy.StatusPattern;
import dev.counterfoil.internal.record.Kind;
import dev.counterfoil.internal.record.Outcome;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** The filters. A record must pass each that is given, and any one value of a filter that is repeated. */
final class FilterOptions {
    static final String HEADING = "%nFilters (all must hold; repeat one to allow any of its values):%n";

    @Option(
            names = "--since",
            paramLabel = "TIME",
            description = "Began at or after: 15m, 2h or 7d ago, 2026-03-01, or 2026-03-01T14:30."
                    + " UTC unless it has an offset.")
    @Nullable
    Instant since;

    @Option(names = "--until", paramLabel = "TIME", description = "Began before.")
    @Nullable
    Instant until;

    @Option(names = "--user", paramLabel = "NAME", description = "The user's exact name.")
    List<String> users = new ArrayList<>();

    @Option(names = "--status", paramLabel = "CODE", split = ",", description = "Such as 409 or 5xx.")
    List<StatusPattern> statuses = new ArrayList<>();

    @Option(names = "--path", paramLabel = "PATTERN", description = "Such as /orders/{id} or /admin/**.")
    List<PathPattern> paths = new ArrayList<>();

    @Option(
            names = "--action",
            paramLabel = "PATTERN",
            description = "Such as 'POST /orders' or 'Bank.*'; * is any text.")
    List<String> actions = new ArrayList<>();

    @Option(names = "--target", paramLabel = "PATTERN", description = "Such as order/42 or 'order/*'.")
    List<String> targets = new ArrayList<>();

    @Option(names = "--outcome", paramLabel = "WORD", split = ",", description = "success, failure or unknown.")
    List<Outcome> outcomes = new ArrayList<>();

    @Option(names = "--slower-than", paramLabel = "DURATION", description = "Such as 250ms or 1.5s.")
    @Nullable
    Duration slowerThan;

    @Option(names = "--request", paramLabel = "ID", description = "A request id.")
    List<String> requests = new ArrayList<>();

    @Option(names = "--trace", paramLabel = "ID", description = "A trace id.")
    List<String> traces = new ArrayList<>();

    @Option(names = "--service", paramLabel = "NAME", description = "The service that wrote the record.")
    List<String> services = new ArrayList<>();

    @Option(
            names = "--kind",
            paramLabel = "KIND",
            split = ",",
            description = "http, client, call, event, gap, lifecycle, checkpoint, erasure or erased.")
    List<Kind> kinds = new ArrayList<>();

    @Option(names = "--text", paramLabel = "TEXT", description = "Anywhere in the record, in any case.")
    List<String> texts = new ArrayList<>();

    /** Returns the filters of a command as they were typed. */
    static List<String> asTyped(CommandSpec spec) {
        return spec.commandLine().getParseResult().matchedOptionsSet().stream()
                .filter(option -> option.group() != null)
                .map(option -> option.longestName() + " " + String.join(", ", option.originalStringValues()))
                .toList();
    }

    Predicate<Entry> period() {
        long from = since == null ? Long.MIN_VALUE : Micros.of(since);
        long to = until == null ? Long.MAX_VALUE : Micros.of(until);
        return entry -> entry.began() >= from && entry.began() < to;
    }

    /** Returns all the filters as one, the cheapest first. */
    Predicate<Entry> filter() {
        return Stream.of(
                        any(statuses, Filters::status),
                        Optional.ofNullable(slowerThan).map(Filters::slowerThan),
                        any(kinds, kind -> entry -> entry.is(kind)),
                        any(requests, id -> Filters.equal(Field.REQUEST, id)),
                        any(traces, id -> Filters.equal(Field.TRACE, id.toLowerCase(Locale.ROOT))),
                        any(users, name -> Filters.equal(Field.USER, name)),
                        any(services, name -> Filters.equal(Field.SERVICE, name)),
                        any(outcomes, outcome -> Filters.equal(Field.OUTCOME, outcome.text())),
                        any(paths, Filters::path),
                        any(actions, glob -> Filters.like(Field.ACTION, glob)),
                        any(targets, glob -> Filters.like(Field.TARGET, glob)),
                        any(texts, Filters::containing))
                .flatMap(Optional::stream)
                .reduce(period(), Predicate::and);
    }

    private static <T> Optional<Predicate<Entry>> any(List<T> values, Function<T, Predicate<Entry>> filter) {
        return values.stream().map(filter).reduce(Predicate::or);
    }
}
