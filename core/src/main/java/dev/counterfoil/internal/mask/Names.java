package dev.counterfoil.internal.mask;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.counterfoil.internal.mask.Vocabulary.Reach;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Says what a name means, as a set of trait bits, and remembers recent answers.
 *
 * <p>The caches have a fixed size and no lock: an entry is immutable, and one lost to a race is worked out again.
 */
public final class Names {
    /** Its value is secret. */
    static final int HIDDEN = 1;
    /** Its value may be the name of a sibling's value, as in {@code {"name":"pin","value":1234}}. */
    public static final int LABEL = 1 << 1;
    /** A label after which no other is expected. */
    static final int MAIN_LABEL = 1 << 2;
    /** Its value is named by a sibling label. */
    public static final int VALUE = 1 << 3;
    /** It is OAuth's one-time code, or any other code. */
    static final int CODE = 1 << 4;
    /** It is a header whose secret runs over several words. */
    static final int HEADER = 1 << 5;
    /** The name itself may hold a secret. */
    static final int SUSPECT = 1 << 6;
    /** It shows that a sibling code is OAuth's. */
    static final int GRANT = 1 << 7;

    private static final int SLOT_BITS = 10;
    private static final int LONGEST_CACHED = 64;

    private final Vocabulary configured;
    private final Set<String> exempt;
    private final List<String> forcedNames;
    private final Vocabulary forced;
    private final @Nullable Encoded[] encoded = new Encoded[1 << SLOT_BITS];
    private final @Nullable Spelled[] spelled = new Spelled[1 << SLOT_BITS];

    private Names(Vocabulary configured, Set<String> exempt, List<String> forcedNames) {
        this.configured = configured;
        this.exempt = exempt;
        this.forcedNames = forcedNames;
        this.forced = new Vocabulary().add(Reach.WORDS, HIDDEN, forcedNames);
    }

    public static Names of(List<String> added, List<String> exempt) {
        return new Names(
                DefaultNames.vocabulary().add(Reach.WORDS, HIDDEN, added),
                Stream.concat(DefaultNames.EXEMPT.stream(), exempt.stream())
                        .map(name -> Words.of(name).letters())
                        .collect(Collectors.toUnmodifiableSet()),
                List.of());
    }

    /** Adds names that no exemption applies to. */
    Names with(Collection<String> names) {
        return new Names(
                configured,
                exempt,
                Stream.concat(forcedNames.stream(), names.stream()).toList());
    }

    boolean hides(String name) {
        return (traits(name) & HIDDEN) != 0;
    }

    public int traits(String name) {
        if (name.length() > LONGEST_CACHED) {
            return classify(name);
        }
        int slot = slot(name.hashCode());
        Spelled first = spelled[slot];
        if (first != null && first.name.equals(name)) {
            return first.traits;
        }
        Spelled second = spelled[slot ^ 1];
        if (second != null && second.name.equals(name)) {
            return second.traits;
        }
        int traits = classify(name);
        spelled[slot ^ 1] = first == null ? second : first;
        spelled[slot] = new Spelled(name, traits);
        return traits;
    }

    public int traits(byte[] in, int from, int to, Escaping escaping) {
        Unescaped name = Unescaped.of(escaping, in, from, to, false);
        return name == null ? traits(in, from, to) : traits(name.bytes(), 0, name.length());
    }

    public int traits(byte[] in, int from, int to) {
        int length = to - from;
        long head = head(in, from, length);
        long tail = length > Long.BYTES ? Ascii.eight(in, to - Long.BYTES) : 0;
        int slot = slot(head + 31 * tail);
        Encoded entry = encoded[slot];
        if (entry != null && entry.is(head, tail, in, from, to)) {
            return entry.traits;
        }
        return traitsOnMiss(slot, head, tail, in, from, to);
    }

    private int traitsOnMiss(int slot, long head, long tail, byte[] in, int from, int to) {
        Encoded second = encoded[slot ^ 1];
        if (second != null && second.is(head, tail, in, from, to)) {
            return second.traits;
        }
        int traits =
                classify(new String(in, from, to - from, UTF_8)) | (Triggers.first(in, from, to) < to ? SUSPECT : 0);
        if (to - from <= LONGEST_CACHED && (traits & SUSPECT) == 0) {
            Encoded first = encoded[slot];
            encoded[slot ^ 1] = first == null ? second : first;
            encoded[slot] = new Encoded(head, tail, Arrays.copyOfRange(in, from, to), traits);
        }
        return traits;
    }

    private int classify(String name) {
        Words words = Words.of(name);
        int traits = configured.traits(words);
        if (exempt.contains(words.letters())) {
            traits &= ~(HIDDEN | CODE);
        }
        return forcedNames.isEmpty() ? traits : traits | forced.traits(words);
    }

    private static long head(byte[] in, int from, int length) {
        if (from + Long.BYTES <= in.length) {
            long eight = Ascii.eight(in, from);
            return length >= Long.BYTES ? eight : eight & ~(-1L << (length * Byte.SIZE));
        }
        long head = 0;
        for (int k = 0; k < length; k++) {
            head |= (in[from + k] & 0xFFL) << (k * Byte.SIZE);
        }
        return head;
    }

    private static int slot(long hash) {
        return (int) ((hash * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - SLOT_BITS));
    }

    private record Spelled(String name, int traits) {}

    /** A name in UTF-8. Its first and last eight bytes tell most names apart. */
    private static final class Encoded {
        final long head;
        final long tail;
        final int length;
        final byte[] name;
        final int traits;

        Encoded(long head, long tail, byte[] name, int traits) {
            this.head = head;
            this.tail = tail;
            this.length = name.length;
            this.name = name;
            this.traits = traits;
        }

        boolean is(long otherHead, long otherTail, byte[] in, int from, int to) {
            return head == otherHead
                    && tail == otherTail
                    && length == to - from
                    && (length <= 2 * Long.BYTES || Arrays.equals(name, 0, length, in, from, to));
        }
    }
}
