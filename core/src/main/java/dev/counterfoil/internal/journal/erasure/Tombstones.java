package dev.counterfoil.internal.journal.erasure;

import dev.counterfoil.internal.journal.chain.Detail;
import dev.counterfoil.internal.journal.chain.Hashes;
import dev.counterfoil.internal.journal.chain.Line;
import dev.counterfoil.internal.journal.chain.LineForm;
import dev.counterfoil.internal.journal.chain.Ranges;
import dev.counterfoil.internal.journal.chain.Statement;
import dev.counterfoil.internal.journal.chain.Tombstone;
import dev.counterfoil.internal.journal.files.LineReader;
import dev.counterfoil.internal.json.Bytes;
import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The tombstones that some erasure statements call for. Not thread-safe. */
public final class Tombstones {
    private final Map<Tombstone, Ranges> listed = new LinkedHashMap<>();
    private final Hashes hashes = new Hashes();

    public Tombstones(List<Statement> erasures) {
        for (Statement erasure : erasures) {
            listed.put(
                    new Tombstone(erasure.sequence(), erasure.line().timestamp()),
                    Ranges.parse(erasure.detail(Detail.RECORDS).orElse("")));
        }
    }

    /** Returns whether a line holds a record that could be erased, which the journal's own never are. */
    public static boolean isErasable(Line line) {
        return line.form() != LineForm.STATEMENT && line.form() != LineForm.TOMBSTONE;
    }

    /** Returns whether a record from the first to the last of two is to be erased. */
    public boolean overlaps(long first, long last) {
        return listed.values().stream().anyMatch(records -> records.overlaps(first, last));
    }

    /** Returns the tombstone that takes a line's place, or null if the line stays. */
    public byte @Nullable [] replacing(@Nullable Line line) {
        if (line != null && isErasable(line)) {
            for (Map.Entry<Tombstone, Ranges> erasure : listed.entrySet()) {
                if (erasure.getValue().contains(line.sequence())) {
                    return erasure.getKey().line(line.link(), hashes.digest(line));
                }
            }
        }
        return null;
    }

    /** Returns a closed segment's text with the tombstones in place. */
    public InputStream appliedTo(InputStream segment) {
        return new ErasingStream(new LineReader(segment));
    }

    private final class ErasingStream extends InputStream {
        private final LineReader lines;
        private final Bytes line = new Bytes(4096);
        private int position;
        private boolean ended;

        ErasingStream(LineReader lines) {
            this.lines = lines;
        }

        @Override
        public int read() throws IOException {
            return fill() ? line.array()[position++] & 0xFF : -1;
        }

        @Override
        public int read(byte[] target, int offset, int length) throws IOException {
            int count = 0;
            while (count < length && fill()) {
                int part = Math.min(length - count, line.length() - position);
                System.arraycopy(line.array(), position, target, offset + count, part);
                position += part;
                count += part;
            }
            return count == 0 && length > 0 ? -1 : count;
        }

        @Override
        public void close() throws IOException {
            lines.close();
        }

        private boolean fill() throws IOException {
            if (position == line.length() && !ended) {
                position = 0;
                line.length(0);
                ended = !lines.next();
                byte[] tombstone = ended ? null : replacing(Line.parse(lines));
                if (tombstone == null) {
                    line.append(lines.bytes(), lines.from(), lines.to());
                } else {
                    line.append(tombstone);
                }
                if (!ended) {
                    line.append('\n');
                }
            }
            return position < line.length();
        }
    }
}
