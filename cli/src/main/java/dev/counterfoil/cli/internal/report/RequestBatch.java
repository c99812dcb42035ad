package dev.counterfoil.cli.internal.report;

import dev.counterfoil.cli.internal.query.TransactionOutcomes;
import dev.counterfoil.cli.internal.query.TreeNode;
import dev.counterfoil.cli.internal.record.Captions;
import dev.counterfoil.cli.internal.record.Entry;
import dev.counterfoil.cli.internal.record.Field;
import dev.counterfoil.cli.internal.record.FieldChange;
import dev.counterfoil.cli.internal.text.Visible;
import dev.counterfoil.internal.json.Bytes;
import dev.counterfoil.internal.json.JsonValue;
import dev.counterfoil.internal.json.JsonWriter;
import dev.counterfoil.internal.record.Kind;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/**
 * Some requests as the page takes them: a row for each in the list, and their records, compressed. The page unpacks a
 * batch only when one of its requests is chosen, which keeps the file small and the browser quick.
 */
final class RequestBatch {
    private static final int FULL_BYTES = 256 << 10;
    private static final int MAX_TEXT = 200;
    private static final int MAX_KEYWORDS = 600;

    /** The page shows these as written, since a browser's parser would round a long number. */
    private static final List<Field> VALUES = List.of(Field.ARGUMENTS, Field.RESULT, Field.DETAILS);

    /** The fields that the page's filter can ask for by name, as in {@code user:ada}. */
    private static final SortedMap<String, Field> FACETS = new TreeMap<>(Map.of(
            "user", Field.USER,
            "attempted", Field.ATTEMPTED_USER,
            "address", Field.CLIENT_IP,
            "target", Field.TARGET,
            "subject", Field.SUBJECTS,
            "security", Field.SECURITY,
            "action", Field.ACTION,
            "service", Field.SERVICE));

    private final JsonWriter rows =
            new JsonWriter(new Bytes(1 << 14)).beginObject().name("rows").beginArray();
    private final JsonWriter trees = new JsonWriter(new Bytes(FULL_BYTES * 5 / 4)).beginArray();
    private int requests;
    private int records;

    /** A finished batch: one JSON object. */
    record Packed(Bytes json, int requests, int records) {}

    void add(List<TreeNode> tree) {
        requests++;
        records += tree.size();
        Entry root = tree.get(0).entry();
        summary(rows.beginObject(), root);
        rows.field("began", root.began())
                .field("id", Visible.cut(root.text(Field.REQUEST), MAX_TEXT))
                .field("records", tree.size())
                .field("keywords", keywords(tree));
        facets(tree);
        rows.endObject();
        trees.beginArray();
        for (TreeNode step : tree) {
            Entry entry = step.entry();
            summary(trees.beginObject(), entry);
            trees.field("depth", step.depth()).field("offset", entry.began() - root.began());
            for (Field field : VALUES) {
                trees.field(field.path(), entry.has(field) ? entry.json(field) : null);
            }
            diff(entry);
            trees.field("json", entry.json()).endObject();
        }
        trees.endArray();
    }

    boolean isEmpty() {
        return requests == 0;
    }

    boolean isFull() {
        return trees.bytes().length() >= FULL_BYTES;
    }

    Packed pack() {
        rows.endArray().field("trees", deflate(trees.endArray().bytes())).endObject();
        Bytes exact = new Bytes(rows.bytes().length());
        exact.append(rows.bytes().array(), 0, rows.bytes().length());
        return new Packed(exact, requests, records);
    }

    /** Writes the values that each facet has anywhere in a request, the request's own first. */
    private void facets(List<TreeNode> tree) {
        rows.name("facets").beginObject();
        FACETS.forEach((name, field) -> {
            List<String> values = tree.stream()
                    .flatMap(step -> step.entry().texts(field).stream())
                    .distinct()
                    .toList();
            if (!values.isEmpty()) {
                rows.name(name).beginArray();
                values.forEach(rows::string);
                rows.endArray();
            }
        });
        rows.endObject();
    }

    /** Writes each value as a string of JSON, for the same reason as the {@link #VALUES}. */
    private void diff(Entry entry) {
        trees.name("diff").beginArray();
        for (FieldChange change : FieldChange.of(entry)) {
            JsonValue before = change.before();
            JsonValue after = change.after();
            trees.beginObject()
                    .field("field", change.field())
                    .field("before", before == null ? null : Captions.json(before))
                    .field("after", after == null ? null : Captions.json(after))
                    .endObject();
        }
        trees.endArray();
    }

    private static void summary(JsonWriter json, Entry entry) {
        json.field("title", Visible.cut(Captions.title(entry), MAX_TEXT))
                .field("result", Visible.cut(Captions.result(entry), 12))
                .field("state", state(entry))
                .field("awaits", TransactionOutcomes.awaitedBy(entry).orElse(null))
                .field("nanos", entry.number(Field.DURATION));
    }

    private static String state(Entry entry) {
        if (entry.is(Kind.CHANGE) && !entry.transaction().isEmpty()) {
            return switch (entry.transaction()) {
                case "committed" -> "ok";
                case "rolled_back" -> "failed";
                default -> "unknown";
            };
        }
        if (entry.hasFailed()) {
            return entry.number(Field.STATUS) / 100 == 4 ? "refused" : "failed";
        }
        return entry.text(Field.OUTCOME).equals("success") ? "ok" : "unknown";
    }

    /** Returns what else the page's filter finds a request by, besides its facets. */
    private static String keywords(List<TreeNode> tree) {
        Set<String> keywords = new LinkedHashSet<>();
        for (Field field : List.of(Field.TRACE, Field.ERROR_TYPE, Field.ERROR_MESSAGE)) {
            tree.forEach(step -> keywords.add(Visible.cut(step.entry().text(field), MAX_TEXT)));
        }
        return Visible.cut(String.join(" ", keywords), MAX_KEYWORDS);
    }

    private static String deflate(Bytes json) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        try (OutputStream out = new DeflaterOutputStream(packed, deflater, 1 << 14)) {
            out.write(json.array(), 0, json.length());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            deflater.end();
        }
        return Base64.getEncoder().encodeToString(packed.toByteArray());
    }
}
