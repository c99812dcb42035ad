package dev.counterfoil.test;

import static java.util.Comparator.comparingInt;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.counterfoil.AuditRecord;
import dev.counterfoil.internal.json.JsonValue;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A description of an audit record, for the assertions of {@link AuditTrail}. A record matches if it meets every
 * condition. Instances are immutable: each method returns one with one more condition.
 *
 * <p>A value is compared with the record's as text, by its {@code toString}; a number, by its value. An object or an
 * array in the record is compared as JSON without spaces. {@code null} stands for an absent value, and for JSON's null.
 *
 * <p>A start record, which announces durable work, matches only a description that names {@code counterfoil.phase}.
 */
public final class ExpectedRecord {
    private static final String PHASE = "counterfoil.phase";

    /** A test of one field, which may be absent. */
    private record Condition(String path, String wanted, Predicate<Optional<JsonValue>> test) {
        boolean holdsFor(JsonValue record) {
            return test.test(record.at(path));
        }

        @Override
        public String toString() {
            return path + " " + wanted;
        }
    }

    private final List<Condition> conditions;

    private ExpectedRecord(List<Condition> conditions) {
        this.conditions = conditions;
    }

    /** Describes a record by its action, such as {@code order.refund}, {@code POST /orders} or {@code Order.update}. */
    public static ExpectedRecord action(String action) {
        return anyAction().field("event.action", requireNonNull(action, "action"));
    }

    /** Describes any record. */
    public static ExpectedRecord anyAction() {
        return new ExpectedRecord(List.of());
    }

    /** Requires the user's name, or with {@code null} that there is no user. */
    public ExpectedRecord user(@Nullable String name) {
        return field("user.name", name);
    }

    /** Requires the outcome {@code success}. */
    public ExpectedRecord succeeded() {
        return field("event.outcome", "success");
    }

    /** Requires the outcome {@code failure}. */
    public ExpectedRecord failed() {
        return field("event.outcome", "failure");
    }

    /** Requires what was acted on, such as {@code Order/17}. */
    public ExpectedRecord target(String target) {
        return field("counterfoil.target", target);
    }

    /** Requires that the record's subjects include this one, such as {@code customer/17}. */
    public ExpectedRecord subject(String subject) {
        requireNonNull(subject, "subject");
        return withItem("counterfoil.subjects", subject, item -> is(Optional.of(item), subject));
    }

    /** Requires an argument's value as recorded, after masking. The name may be a path, such as {@code order.id}. */
    public ExpectedRecord argument(String name, @Nullable Object value) {
        return field("counterfoil.arguments." + requireNonNull(name, "name"), value);
    }

    /** Requires that the record's changes include this one. The path is a JSON Pointer, such as {@code /address/city}. */
    public ExpectedRecord change(String path, @Nullable Object before, @Nullable Object after) {
        if (!path.isEmpty() && !path.startsWith("/")) {
            throw new IllegalArgumentException("A change's path starts with a slash, as in /" + path);
        }
        return withItem(
                "counterfoil.changes",
                path + " from " + before + " to " + after,
                item -> is(item.child("path"), path)
                        && is(item.child("before"), before)
                        && is(item.child("after"), after));
    }

    /** Requires any field, by a dotted path such as {@code http.response.status_code}. */
    public ExpectedRecord field(String path, @Nullable Object value) {
        requireNonNull(path, "path");
        return with(new Condition(path, value == null ? "absent" : "= " + value, actual -> is(actual, value)));
    }

    @Override
    public String toString() {
        return conditions.isEmpty()
                ? "any action"
                : conditions.stream().map(Condition::toString).collect(joining(", "));
    }

    boolean matches(AuditRecord record) {
        return isCandidate(record) && differences(record).isEmpty();
    }

    /** Says how the record that meets the most conditions differs, if any meets one. */
    Optional<String> nearestMiss(List<AuditRecord> records) {
        return records.stream()
                .filter(this::isCandidate)
                .map(this::differences)
                .filter(differences -> !differences.isEmpty() && differences.size() < conditions.size())
                .min(comparingInt(List::size))
                .map(differences -> "In the nearest record, " + String.join(" and ", differences) + ".");
    }

    private boolean isCandidate(AuditRecord record) {
        return record.field(PHASE).isEmpty()
                || conditions.stream().map(Condition::path).anyMatch(PHASE::equals);
    }

    private List<String> differences(AuditRecord record) {
        JsonValue json = JsonValue.parse(record.json());
        return conditions.stream()
                .filter(condition -> !condition.holdsFor(json))
                .map(condition -> condition.path() + " is "
                        + record.field(condition.path()).orElse("absent"))
                .toList();
    }

    private ExpectedRecord withItem(String path, String wanted, Predicate<JsonValue> test) {
        return with(new Condition(
                path,
                "with " + wanted,
                actual -> actual.orElse(null) instanceof JsonValue.Items array
                        && array.items().stream().anyMatch(test)));
    }

    private ExpectedRecord with(Condition condition) {
        return new ExpectedRecord(
                Stream.concat(conditions.stream(), Stream.of(condition)).toList());
    }

    private static boolean is(Optional<JsonValue> field, @Nullable Object expected) {
        JsonValue actual = field.orElse(null);
        if (actual == null || actual.equals(new JsonValue.Literal("null"))) {
            return expected == null;
        }
        return expected != null
                && (actual.text().equals(expected.toString())
                        || (expected instanceof Number number && isSameNumber(actual.text(), number)));
    }

    private static boolean isSameNumber(String text, Number number) {
        try {
            return new BigDecimal(text).compareTo(new BigDecimal(number.toString())) == 0;
        } catch (NumberFormatException notANumber) {
            return false;
        }
    }
}
