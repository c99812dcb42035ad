package dev.counterfoil.cli.internal.command;

import static java.util.stream.Collectors.groupingBy;

import dev.counterfoil.cli.internal.query.Filters;
import dev.counterfoil.cli.internal.query.Limit;
import dev.counterfoil.cli.internal.record.Entry;
import dev.counterfoil.cli.internal.record.Field;
import dev.counterfoil.cli.internal.record.Micros;
import dev.counterfoil.cli.internal.record.WantedIds;
import dev.counterfoil.internal.policy.PathPattern;
import dev.counterfoil.internal.policy.StatusPattern;
import dev.counterfoil.internal.record.Kind;
import dev.counterfoil.internal.record.Outcome;
import dev.counterfoil.internal.record.SecurityEventType;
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

    @Option(names = "--subject", paramLabel = "ID", description = "Whose data it was, such as customer/17.")
    List<String> subjects = new ArrayList<>();

    @Option(
            names = "--security",
            paramLabel = "EVENT",
            split = ",",
            completionCandidates = Choices.SecurityEvents.class,
            description = "login, login_failed, logout, unauthenticated or denied.")
    List<SecurityEventType> securityEvents = new ArrayList<>();

    @Option(
            names = "--label",
            paramLabel = "NAME=VALUE",
            description = "Such as tenant=acme. Labels with different names must all hold.")
    List<Label> labels = new ArrayList<>();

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

    @Option(
            names = "--outcome",
            paramLabel = "WORD",
            split = ",",
            completionCandidates = Choices.Outcomes.class,
            description = "success, failure or unknown.")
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
            completionCandidates = Choices.Kinds.class,
            description = "http, client, call, event, change, gap, lifecycle, checkpoint, erasure or erased.")
    List<Kind> kinds = new ArrayList<>();

    @Option(names = "--text", paramLabel = "TEXT", description = "Anywhere in the record, in any case.")
    List<String> texts = new ArrayList<>();

    @Option(names = "--limit", paramLabel = "N", description = "Stop after the first N results.")
    Count limit = new Count(Long.MAX_VALUE);

    /** The value of {@code --label}. */
    record Label(String name, String value) {
        static Label parse(String text) {
            int equals = text.indexOf('=');
            if (equals < 1) {
                throw new IllegalArgumentException("'" + text + "' is not NAME=VALUE, such as tenant=acme");
            }
            return new Label(text.substring(0, equals), text.substring(equals + 1));
        }
    }

    /** The value of {@code --limit}. */
    record Count(long value) {
        static Count parse(String text) {
            if (!text.matches("0*[1-9][0-9]{0,17}")) {
                throw new IllegalArgumentException("'" + text + "' is not a whole number of 1 or more");
            }
            return new Count(Long.parseLong(text));
        }
    }

    /** Returns the filters of a command as they were typed. */
    static List<String> asTyped(CommandSpec spec) {
        return spec.commandLine().getParseResult().matchedOptionsSet().stream()
                .filter(option -> option.group() != null)
                .map(option -> option.longestName() + " " + String.join(", ", option.originalStringValues()))
                .toList();
    }

    /** Returns the ids of which a record must have one, if the filters name any. */
    @Nullable
    WantedIds wantedIds() {
        if (!requests.isEmpty()) {
            return new WantedIds(List.of(Field.REQUEST), requests);
        }
        return traces.isEmpty() ? null : new WantedIds(List.of(Field.TRACE), traceIds());
    }

    Limit newLimit() {
        return new Limit(limit.value());
    }

    Predicate<Entry> period() {
        long from = since == null ? Long.MIN_VALUE : Micros.of(since);
        long to = until == null ? Long.MAX_VALUE : Micros.of(until);
        return entry -> entry.began() >= from && entry.began() < to;
    }

    /** Returns all the filters but the limit as one, the cheapest first. */
    Predicate<Entry> filter() {
        return Stream.of(
                        any(statuses, Filters::status),
                        Optional.ofNullable(slowerThan).map(Filters::slowerThan),
                        any(kinds, kind -> entry -> entry.is(kind)),
                        any(requests, id -> Filters.equal(Field.REQUEST, id)),
                        any(traceIds(), id -> Filters.equal(Field.TRACE, id)),
                        any(users, name -> Filters.equal(Field.USER, name)),
                        any(services, name -> Filters.equal(Field.SERVICE, name)),
                        any(outcomes, outcome -> Filters.equal(Field.OUTCOME, outcome.text())),
                        any(securityEvents, event -> Filters.equal(Field.SECURITY, event.text())),
                        any(subjects, Filters::subject),
                        labels(),
                        any(paths, Filters::path),
                        any(actions, glob -> Filters.like(Field.ACTION, glob)),
                        any(targets, glob -> Filters.like(Field.TARGET, glob)),
                        any(texts, Filters::containing))
                .flatMap(Optional::stream)
                .reduce(period(), Predicate::and);
    }

    private List<String> traceIds() {
        return traces.stream().map(id -> id.toLowerCase(Locale.ROOT)).toList();
    }

    private Optional<Predicate<Entry>> labels() {
        return labels.stream().collect(groupingBy(Label::name)).values().stream()
                .flatMap(alike -> any(alike, label -> Filters.label(label.name(), label.value())).stream())
                .reduce(Predicate::and);
    }

    private static <T> Optional<Predicate<Entry>> any(List<T> values, Function<T, Predicate<Entry>> filter) {
        return values.stream().map(filter).reduce(Predicate::or);
    }
}
