package dev.counterfoil.cli.internal.report;

import dev.counterfoil.cli.internal.query.TreeNode;
import dev.counterfoil.cli.internal.record.Captions;
import dev.counterfoil.cli.internal.record.Entry;
import dev.counterfoil.cli.internal.record.Field;
import dev.counterfoil.cli.internal.text.Visible;
import dev.counterfoil.internal.json.Bytes;
import dev.counterfoil.internal.json.JsonWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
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
    private static final List<Field> VALUES = List.of(Field.ARGUMENTS, Field.RESULT, Field.CHANGES, Field.DETAILS);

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
                .field("user", Visible.cut(root.text(Field.USER), MAX_TEXT))
                .field("id", Visible.cut(root.text(Field.REQUEST), MAX_TEXT))
                .field("records", tree.size())
                .field("keywords", keywords(tree))
                .endObject();
        trees.beginArray();
        for (TreeNode step : tree) {
            Entry entry = step.entry();
            summary(trees.beginObject(), entry);
            trees.field("depth", step.depth()).field("offset", entry.began() - root.began());
            for (Field field : VALUES) {
                trees.field(field.path(), entry.has(field) ? entry.json(field) : null);
            }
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

    private static void summary(JsonWriter json, Entry entry) {
        json.field("title", Visible.cut(Captions.title(entry), MAX_TEXT))
                .field("result", Visible.cut(Captions.result(entry), 12))
                .field("state", state(entry))
                .field("nanos", entry.number(Field.DURATION));
    }

    private static String state(Entry entry) {
        if (entry.hasFailed()) {
            return entry.number(Field.STATUS) / 100 == 4 ? "refused" : "failed";
        }
        return entry.text(Field.OUTCOME).equals("success") ? "ok" : "unknown";
    }

    /** Returns what else the page's filter finds a request by. */
    private static String keywords(List<TreeNode> tree) {
        Set<String> keywords = new LinkedHashSet<>();
        for (Field field : List.of(
                Field.TRACE,
                Field.CLIENT_IP,
                Field.SERVICE,
                Field.ERROR_TYPE,
                Field.ACTION,
                Field.TARGET,
                Field.ERROR_MESSAGE)) {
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
