package dev.counterfoil.cli.internal.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.counterfoil.internal.journal.chain.Hashes;
import dev.counterfoil.internal.journal.chain.Link;
import dev.counterfoil.internal.journal.chain.Statement;
import dev.counterfoil.internal.json.Bytes;
import dev.counterfoil.internal.json.JsonWriter;
import dev.counterfoil.internal.record.Timestamps;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.security.MessageDigest;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;

/** Writes the lines of an export. */
final class ExportWriter {
    private static final int DIGESTS_PER_LINE = 1000;

    private final OutputStream out;
    private final MessageDigest content = ExportFormat.newDigest();
    private final Bytes digests = new Bytes(DIGESTS_PER_LINE * Hashes.BYTES);
    private long records;

    /** Writes the header, with the filters as they were typed. */
    ExportWriter(OutputStream out, Instant now, List<String> filters) throws IOException {
        this.out = new BufferedOutputStream(out, 1 << 16);
        JsonWriter json = new JsonWriter(new Bytes(256)).beginObject().field("version", ExportFormat.VERSION);
        json.field("written", Timestamps.format(now)).name("filters").beginArray();
        filters.forEach(json::string);
        line((ExportFormat.HEADER + json.endArray().endObject().bytes() + "}").getBytes(UTF_8));
    }

    /** Begins a stretch of the chain, which follows a place. */
    void begin(Link previous) throws IOException {
        proof(ExportFormat.AFTER, previous.toString());
    }

    void record(byte[] line) throws IOException {
        flushDigests();
        line(line);
        records++;
    }

    /** Stands in for a line that is not exported. Its salt stays behind, so the digest confirms no guess about it. */
    void digest(byte[] digest) throws IOException {
        digests.append(digest);
        if (digests.length() == DIGESTS_PER_LINE * Hashes.BYTES) {
            flushDigests();
        }
    }

    /** Ends a stretch with a statement that is not itself among the records asked for. */
    void statement(Statement statement) throws IOException {
        flushDigests();
        proof(ExportFormat.STATEMENT, new String(statement.line().copy(), UTF_8));
    }

    /** Writes the trailer, and returns how many records there were. */
    long finish() throws IOException {
        out.write(ExportFormat.trailer(records, content));
        out.write('\n');
        out.flush();
        return records;
    }

    private void flushDigests() throws IOException {
        if (digests.length() > 0) {
            proof(ExportFormat.DIGESTS, HexFormat.of().formatHex(digests.array(), 0, digests.length()));
            digests.length(0);
        }
    }

    private void proof(String name, String value) throws IOException {
        JsonWriter json =
                new JsonWriter(new Bytes(value.length() + 64)).beginObject().name(ExportFormat.PROOF);
        line(json.beginObject()
                .field(name, value)
                .endObject()
                .endObject()
                .bytes()
                .toArray());
    }

    private void line(byte[] line) throws IOException {
        content.update(line);
        content.update((byte) '\n');
        out.write(line);
        out.write('\n');
    }
}
