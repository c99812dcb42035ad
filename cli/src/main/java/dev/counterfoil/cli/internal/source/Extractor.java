package dev.counterfoil.cli.internal.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.counterfoil.cli.internal.record.Entry;
import dev.counterfoil.cli.internal.record.RecordScanner;
import dev.counterfoil.internal.journal.chain.Decryptor;
import dev.counterfoil.internal.journal.keys.EncryptionKey;
import dev.counterfoil.internal.journal.keys.KeyException;
import dev.counterfoil.internal.json.JsonValue;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the records in a piece of a log: on their own, behind a prefix, or wrapped in other JSON. */
final class Extractor {
    /** An application's JSON log line, in a container's, in a shipper's. */
    private static final int MAX_WRAPPINGS = 4;

    private static final Pattern REMAINS = Pattern.compile("\\{\\s*+\\\\*+\"@timestamp|\"counterfoil\\\\*+\"\\s*+:");

    private final RecordScanner scanner = new RecordScanner();
    private final List<EncryptionKey> keys;
    private final Consumer<Entry> records;
    private final Consumer<String> problems;

    /** Made for the first encrypted record, since it starts the security providers. */
    private @Nullable Decryptor decryptor;

    private boolean found;
    private boolean broken;

    Extractor(List<EncryptionKey> keys, Consumer<Entry> records, Consumer<String> problems) {
        this.keys = keys;
        this.records = records;
        this.problems = problems;
    }

    /** Passes on the records in {@code bytes[from..to)}. If one is required, as in a journal, none is damage too. */
    void extract(byte[] bytes, int from, int to, boolean required) throws KeyException {
        found = false;
        broken = false;
        search(bytes, from, to, 0);
        if (broken) {
            problems.accept("skipped a damaged record: it is cut short, or not valid JSON");
        } else if (required && !found) {
            problems.accept("skipped a damaged line: it is not a record");
        }
    }

    private void search(byte[] bytes, int from, int to, int wrappings) throws KeyException {
        int unexplained = from;
        int at = brace(bytes, from, to);
        while (at < to) {
            int end = scanner.scan(bytes, at, to);
            if (end < 0) {
                broken |= wrappings == 0 && at == from && at + 1 < to && bytes[at + 1] == '"';
                // A record that was written right after a torn one breaks that at its own third byte.
                at = brace(bytes, Math.max(at + 1, ~end - 2), to);
                continue;
            }
            if (scanner.isRecord()) {
                accept();
            } else if (scanner.isEncrypted()) {
                decrypt(bytes, at, end);
            } else if (wrappings < MAX_WRAPPINGS && mayHoldRecord(latin1(bytes, at, end))) {
                unwrap(JsonValue.parse(Arrays.copyOfRange(bytes, at, end)), wrappings + 1);
            }
            noteRemains(bytes, unexplained, at);
            unexplained = end;
            at = brace(bytes, end, to);
        }
        noteRemains(bytes, unexplained, to);
    }

    private void accept() {
        found = true;
        Entry entry;
        try {
            entry = scanner.entry();
        } catch (IllegalArgumentException e) {
            problems.accept("skipped a record: " + e.getMessage());
            return;
        }
        if (!entry.isUtf8()) {
            problems.accept(
                    "a record is not in UTF-8, so some of its characters are lost; convert the file with iconv");
        }
        records.accept(entry);
    }

    private void decrypt(byte[] bytes, int from, int to) throws KeyException {
        found = true;
        if (decryptor == null) {
            decryptor = new Decryptor(keys);
        }
        byte[] record = decryptor.decrypt(bytes, from, to);
        if (record != null && scanner.scan(record, 0, record.length) > 0 && scanner.isRecord()) {
            accept();
        } else {
            problems.accept("skipped an encrypted record: it is damaged, or was reformatted");
        }
    }

    private void unwrap(JsonValue value, int wrappings) throws KeyException {
        if (value instanceof JsonValue.Text || value.at("counterfoil.kind").isPresent()) {
            byte[] text = value.text().getBytes(UTF_8);
            search(text, 0, text.length, wrappings);
        } else if (value instanceof JsonValue.Members object) {
            for (JsonValue member : object.members().values()) {
                unwrap(member, wrappings);
            }
        } else if (value instanceof JsonValue.Items array) {
            for (JsonValue item : array.items()) {
                unwrap(item, wrappings);
            }
        }
    }

    private void noteRemains(byte[] bytes, int from, int to) {
        if (!broken && from < to) {
            String text = latin1(bytes, from, to);
            broken = text.indexOf('"') >= 0 && REMAINS.matcher(text).find();
        }
    }

    private static boolean mayHoldRecord(String json) {
        return json.contains("counterfoil") || json.contains("\\\"@timestamp");
    }

    private static String latin1(byte[] bytes, int from, int to) {
        return new String(bytes, from, to - from, ISO_8859_1);
    }

    private static int brace(byte[] bytes, int from, int to) {
        int at = from;
        while (at < to && bytes[at] != '{') {
            at++;
        }
        return at;
    }
}
