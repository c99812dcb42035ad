package dev.counterfoil.cli.internal.erase;

import dev.counterfoil.internal.json.JsonValue;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Tells which records are in an erasure's scope, and learns from each that is.
 *
 * <p>Many of a user's records have no user: a start record is written before authentication, and a call may run where
 * the user is not known. They are found through request ids, and outside requests through the ids that link a call to
 * its start record and its parent. Those links point both ways, so the records are read until nothing new turns up.
 */
final class RelatedRecords {
    private final ErasureScope scope;
    private final Set<String> requests = new HashSet<>();
    private final Set<String> events = new HashSet<>();
    private boolean grew;
    private boolean passedOver;

    RelatedRecords(ErasureScope scope) {
        this.scope = scope;
    }

    boolean covers(JsonValue record) {
        Optional<String> request = field(record, "http.request.id");
        Optional<String> id = field(record, "event.id");
        Optional<String> end = field(record, "counterfoil.end_id");
        if (!scope.names(record)) {
            if (!scope.mayInclude(record)) {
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

    /** Returns whether another reading could find more than the one since this was last asked. */
    boolean needsAnotherPass() {
        boolean again = grew && passedOver;
        grew = false;
        passedOver = false;
        return again;
    }

    private static Optional<String> field(JsonValue record, String path) {
        return record.at(path).map(JsonValue::text);
    }
}
