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
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;

/** The filters. A record must pass each that is given, and any one value of a filter that is repeated. */
final class FilterOptions {
    /** The name of the mixin. As a group of arguments, the filters would have their help laid out at every start. */
    static final String NAME = "filters";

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

        /** Picocli calls this at every start, and a record's own is slow the first time. */
        @Override
        public String toString() {
            return Long.toString(value);
        }
    }

    /** Returns the options of a command that are filters. */
    static List<OptionSpec> of(CommandSpec spec) {
        CommandSpec filters = spec.mixins().get(NAME);
        return filters == null ? List.of() : filters.options();
    }

    /** Returns the filters of a command as they were typed. */
    static List<String> asTyped(CommandSpec spec) {
        return spec.commandLine().getParseResult().matchedOptionsSet().stream()
                .filter(of(spec)::contains)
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
        List<Predicate<Entry>> all = new ArrayList<>();
        addAny(all, statuses, Filters::status);
        if (slowerThan != null) {
            all.add(Filters.slowerThan(slowerThan));
        }
        addAny(all, kinds, kind -> entry -> entry.is(kind));
        addEqual(all, Field.REQUEST, requests);
        addEqual(all, Field.TRACE, traceIds());
        addEqual(all, Field.USER, users);
        addEqual(all, Field.SERVICE, services);
        addAny(all, outcomes, outcome -> Filters.equal(Field.OUTCOME, outcome.text()));
        addAny(all, securityEvents, event -> Filters.equal(Field.SECURITY, event.text()));
        addAny(all, subjects, Filters::subject);
        for (List<Label> alike : labelsByName()) {
            addAny(all, alike, label -> Filters.label(label.name(), label.value()));
        }
        addAny(all, paths, Filters::path);
        addAny(all, actions, glob -> Filters.like(Field.ACTION, glob));
        addAny(all, targets, glob -> Filters.like(Field.TARGET, glob));
        addAny(all, texts, Filters::containing);
        Predicate<Entry> filter = period();
        for (Predicate<Entry> next : all) {
            filter = filter.and(next);
        }
        return filter;
    }

    private List<String> traceIds() {
        return traces.stream().map(id -> id.toLowerCase(Locale.ROOT)).toList();
    }

    private Collection<List<Label>> labelsByName() {
        return labels.isEmpty()
                ? List.of()
                : labels.stream().collect(groupingBy(Label::name)).values();
    }

    private static void addEqual(List<Predicate<Entry>> all, Field field, List<String> values) {
        addAny(all, values, value -> Filters.equal(field, value));
    }

    private static <T> void addAny(List<Predicate<Entry>> all, List<T> values, Function<T, Predicate<Entry>> filter) {
        Predicate<Entry> any = null;
        for (T value : values) {
            any = any == null ? filter.apply(value) : any.or(filter.apply(value));
        }
        if (any != null) {
            all.add(any);
        }
    }
}
