package dev.counterfoil.cli.internal.erase;

import dev.counterfoil.cli.internal.query.TransactionOutcomes;
import dev.counterfoil.internal.json.JsonValue;
import dev.counterfoil.internal.record.Kind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Selects the records that hold one subject's data: those that name the subject, the calls and exchanges around them,
 * and whatever else inside those is not known to be about something else. A start record goes or stays with its end.
 *
 * <pre>
 * POST /merge             customer/17, customer/18   goes
 * ├─ Customers.close      customer/17                goes
 * │  └─ Product.update                               stays: a change holds only its own entity's values
 * ├─ Customers.credit     customer/18                stays
 * │  └─ Ledger.book                                  stays, with the call around it
 * └─ Mail.send                                       goes: its arguments may be either customer's
 * </pre>
 *
 * <p>The first pass finds the requests in which the subject is named, and the second outlines their trees. Work outside
 * a request hangs together by its parents alone, and may take a pass for each level. The last pass only answers.
 */
final class SubjectRecords implements RecordSelector {
    /** What a record is known to be about, from the strongest reason to decide on it to the weakest. */
    private enum Topic {
        SUBJECT,
        SOMETHING_ELSE,
        UNKNOWN
    }

    /** A piece of work, which a start record and its end both describe. */
    private record Work(@Nullable String parent, Topic topic) {}

    private final JsonValue subject;
    private final Set<String> requests = new HashSet<>();

    /** The ids of work outside requests that is in one tree with the subject. */
    private final Set<String> linked = new HashSet<>();

    private final Map<String, Work> outline = new HashMap<>();
    private final Set<String> selected = new HashSet<>();
    private boolean grew;

    SubjectRecords(String subject) {
        this.subject = new JsonValue.Text(subject);
    }

    @Override
    public boolean covers(JsonValue record) {
        String end = field(record, "counterfoil.end_id");
        String id = end != null ? end : field(record, "event.id");
        Work work = new Work(field(record, "counterfoil.parent"), topic(record));
        if (id != null && joins(id, work, field(record, "http.request.id"))) {
            // The end of a call knows subjects that its start does not.
            outline.merge(id, work, (known, read) -> known.topic().compareTo(read.topic()) <= 0 ? known : read);
        }
        return work.topic() == Topic.SUBJECT || selected.contains(id);
    }

    @Override
    public boolean needsAnotherPass() {
        if (grew) {
            grew = false;
            return true;
        }
        return selected.addAll(withContents(enclosing()));
    }

    /** Returns whether work belongs into the outline, and notes what else then does. */
    private boolean joins(String id, Work work, @Nullable String request) {
        boolean named = work.topic() == Topic.SUBJECT;
        if (request != null) {
            grew |= named && requests.add(request);
            return requests.contains(request);
        }
        if (!named && !linked.contains(id) && !linked.contains(work.parent())) {
            return false;
        }
        grew |= linked.add(id);
        grew |= work.parent() != null && linked.add(work.parent());
        return true;
    }

    /**
     * Returns the work that names the subject, and all that encloses it. A parent that has no record is among them too,
     * since nothing shows that it was about someone else.
     */
    private Set<String> enclosing() {
        Set<String> enclosing = new HashSet<>();
        outline.forEach((id, work) -> {
            String next = work.topic() == Topic.SUBJECT ? id : null;
            while (next != null && enclosing.add(next)) {
                Work around = outline.get(next);
                next = around == null ? null : around.parent();
            }
            if (work.parent() != null && !outline.containsKey(work.parent())) {
                enclosing.add(work.parent());
            }
        });
        return enclosing;
    }

    /** Adds the work inside, at any depth, of which the topic is unknown. */
    private Set<String> withContents(Set<String> ids) {
        Map<String, List<String>> contents = new HashMap<>();
        outline.forEach((id, work) -> {
            if (work.topic() == Topic.UNKNOWN && work.parent() != null) {
                contents.computeIfAbsent(work.parent(), parent -> new ArrayList<>())
                        .add(id);
            }
        });
        Set<String> all = new HashSet<>();
        Deque<String> ahead = new ArrayDeque<>(ids);
        for (String id = ahead.poll(); id != null; id = ahead.poll()) {
            if (all.add(id)) {
                ahead.addAll(contents.getOrDefault(id, List.of()));
            }
        }
        return all;
    }

    private Topic topic(JsonValue record) {
        List<JsonValue> subjects = record.at("counterfoil.subjects").orElse(null) instanceof JsonValue.Items named
                ? named.items()
                : List.of();
        if (subjects.contains(subject)) {
            return Topic.SUBJECT;
        }
        String kind = field(record, "counterfoil.kind");
        if (Kind.EVENT.text().equals(kind)) {
            // An event has only the subjects that its parent had so far, so they do not show whom it is about.
            return holdsNoData(record) ? Topic.SOMETHING_ELSE : Topic.UNKNOWN;
        }
        return Kind.CHANGE.text().equals(kind) || !subjects.isEmpty() ? Topic.SOMETHING_ELSE : Topic.UNKNOWN;
    }

    /** These two events hold none of the application's data, and the changes that stay need their outcome. */
    private static boolean holdsNoData(JsonValue event) {
        return field(event, "counterfoil.security") != null
                || TransactionOutcomes.ACTION.equals(field(event, "event.action"));
    }

    private static @Nullable String field(JsonValue record, String path) {
        return record.at(path).map(JsonValue::text).orElse(null);
    }
}
