package dev.counterfoil.internal.mask;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.counterfoil.internal.json.Bytes;
import java.util.List;

/** Jazzer's target, run by the {@code fuzz} profile. */
public final class Fuzzing {
    private static final List<MarkedExample> EXAMPLES = MarkedExample.all();

    private Fuzzing() {}

    /** The first four bytes pick an example and a stretch of it, which the rest replaces. */
    public static void fuzzerTestOneInput(byte[] data) {
        if (data.length < 4) {
            return;
        }
        int index = (data[0] & 0xFF) | (data[3] & 1) << Byte.SIZE;
        byte[] example = index < EXAMPLES.size() ? EXAMPLES.get(index).input().getBytes(UTF_8) : new byte[0];
        int from = Math.min(data[1] & 0xFF, example.length);
        int to = Math.min(from + (data[2] & 0xFF), example.length);
        Bytes input = new Bytes(example.length + data.length);
        input.append(example, 0, from);
        input.append(data, 4, data.length);
        input.append(example, to, example.length);
        Invariants.check(input.toArray());
    }
}
