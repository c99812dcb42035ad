package dev.counterfoil.cli.internal.erase;

import dev.counterfoil.internal.json.JsonValue;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Selects the records of a user or a request, and learns from each that it selects.
 *
 * <p>Many of a user's records have no user: a start record is written before authentication, and a call may run where
 * the user is not known. They are found through request ids, and outside requests through the ids that link a call to
 * its start record and its parent. Those links point both ways, so the records are read until nothing new turns up.
 */
final class RelatedRecords implements RecordSelector {
    private final Predicate<JsonValue> named;
    private final Predicate<JsonValue> includable;
    private final Set<String> requests = new HashSet<>();
    private final Set<String> events = new HashSet<>();
    private boolean grew;
    private boolean passedOver;

    /**
     * Begins a selection.
     *
     * @param named whether a record is to go for what it says itself
     * @param includable whether a record is to go too if it is part of the same request or call as one that is named
     */
    RelatedRecords(Predicate<JsonValue> named, Predicate<JsonValue> includable) {
        this.named = named;
        this.includable = includable;
    }

    @Override
    public boolean covers(JsonValue record) {
        Optional<String> request = field(record, "http.request.id");
        Optional<String> id = field(record, "event.id");
        Optional<String> end = field(record, "counterfoil.end_id");
        if (!named.test(record)) {
            if (!includable.test(record)) {
                return false;
            }
            Stream<String> links =
                    Stream.of(id, end, field(record, "counterfoil.parent")).flatMap(Optional::stream);
            if (request.filter(requests::contains).isEmpty() && links.noneMatch(events::contains)) {
                passedOver = true;
                return false;
            }
        }
        if (request.isPresent()) {
            grew |= requests.add(request.get());
        } else {
            grew |= id.map(events::add).orElse(false);
            grew |= end.map(events::add).orElse(false);
        }
        return true;
    }

    @Override
    public boolean needsAnotherPass() {
        boolean again = grew && passedOver;
        grew = false;
        passedOver = false;
        return again;
    }

    private static Optional<String> field(JsonValue record, String path) {
        return record.at(path).map(JsonValue::text);
    }
}
