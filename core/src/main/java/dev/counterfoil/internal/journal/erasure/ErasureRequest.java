package dev.counterfoil.internal.journal.erasure;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.counterfoil.internal.journal.chain.DamagedLine;
import dev.counterfoil.internal.journal.chain.Link;
import dev.counterfoil.internal.journal.chain.Ranges;
import dev.counterfoil.internal.journal.files.PrivateFiles;
import dev.counterfoil.internal.journal.keys.KeyException;
import dev.counterfoil.internal.journal.keys.SigningKey;
import dev.counterfoil.internal.json.Bytes;
import dev.counterfoil.internal.json.JsonValue;
import dev.counterfoil.internal.json.JsonWriter;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Records to erase, as the command line hands them to a journal's writer. A running writer gets it as a file, which
 * bears the journal's signature: the right to write to the directory must not be enough to have records erased.
 *
 * @param through the last statement of the history from which they were chosen
 * @param by what they were chosen by, such as {@code user}
 * @param setAside the names of the files that hold copies of them
 * @param damage the first damage in that history, which may have misled the choice
 */
public record ErasureRequest(
        Link through,
        String by,
        @Nullable String reason,
        Ranges records,
        List<String> setAside,
        @Nullable DamagedLine damage) {
    private static final String FILE = "erasure.request";
    private static final String ERROR_FILE = "erasure.error";
    private static final String CONTEXT = "counterfoil erasure request 1\n";
    private static final int MAX_BYTES = 32 << 20;

    /** Leaves it in a journal's directory. */
    public void submit(Path directory, @Nullable SigningKey key) throws IOException {
        String json = toJson();
        byte[] content = (json + "\n" + signature(json, key)).getBytes(UTF_8);
        if (content.length > MAX_BYTES) {
            throw new IOException("So many records can only be erased while the application is stopped");
        }
        Files.deleteIfExists(directory.resolve(ERROR_FILE));
        write(directory.resolve(FILE), content);
    }

    public static boolean isWaiting(Path directory) {
        return Files.exists(directory.resolve(FILE));
    }

    /** Reads the request that is waiting, which must be signed with a key if there is one. */
    public static ErasureRequest read(Path directory, @Nullable SigningKey key) throws IOException {
        String[] lines;
        try (InputStream in = Files.newInputStream(directory.resolve(FILE))) {
            lines = new String(in.readNBytes(MAX_BYTES), UTF_8).split("\n", -1);
        }
        if (lines.length != 2
                || !MessageDigest.isEqual(
                        lines[1].getBytes(UTF_8), signature(lines[0], key).getBytes(UTF_8))) {
            throw new KeyException("The request is not signed with the journal's key");
        }
        try {
            return fromJson(JsonValue.parse(lines[0]));
        } catch (IllegalArgumentException e) {
            throw new IOException("The request cannot be read", e);
        }
    }

    /** Takes the request away, which tells whoever waits that it has been dealt with. */
    public static void remove(Path directory) throws IOException {
        Files.deleteIfExists(directory.resolve(FILE));
    }

    /** Tells whoever waits for an erasure why it has failed. */
    public static void reportError(Path directory, String message) throws IOException {
        write(directory.resolve(ERROR_FILE), message.getBytes(UTF_8));
    }

    /** Returns what {@link #reportError} has left, and removes it. */
    public static Optional<String> takeError(Path directory) throws IOException {
        Path file = directory.resolve(ERROR_FILE);
        if (Files.notExists(file)) {
            return Optional.empty();
        }
        String message = Files.readString(file);
        Files.delete(file);
        return Optional.of(message);
    }

    private static void write(Path file, byte[] content) throws IOException {
        PrivateFiles.move(PrivateFiles.prepareInJournal(file, out -> out.write(content)), file);
    }

    private static String signature(String json, @Nullable SigningKey key) {
        return key == null ? "" : HexFormat.of().formatHex(key.sign((CONTEXT + json).getBytes(UTF_8)));
    }

    private String toJson() {
        JsonWriter json = new JsonWriter(new Bytes(1024)).beginObject();
        json.field("through", through.toString()).field("by", by).field("reason", reason);
        json.field("records", records.toString()).field("set_aside", String.join("/", setAside));
        if (damage != null) {
            json.field("damaged_segment", damage.segment()).field("damaged_line", damage.line());
        }
        return json.endObject().bytes().toString();
    }

    private static ErasureRequest fromJson(JsonValue json) {
        return new ErasureRequest(
                Link.parse(text(json, "through")),
                text(json, "by"),
                json.child("reason").map(JsonValue::text).orElse(null),
                Ranges.parse(text(json, "records")),
                Stream.of(text(json, "set_aside").split("/", -1))
                        .filter(name -> !name.isEmpty())
                        .toList(),
                json.child("damaged_segment")
                        .map(segment -> new DamagedLine(segment.text(), Long.parseLong(text(json, "damaged_line"))))
                        .orElse(null));
    }

    private static String text(JsonValue json, String name) {
        return json.child(name).orElseThrow(IllegalArgumentException::new).text();
    }
}
