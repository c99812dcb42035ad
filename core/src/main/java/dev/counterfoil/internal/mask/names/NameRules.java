package dev.counterfoil.internal.mask.names;

import dev.counterfoil.internal.mask.bytes.Ascii;
import dev.counterfoil.internal.mask.bytes.Escaping;
import dev.counterfoil.internal.mask.bytes.Unescaped;
import dev.counterfoil.internal.mask.names.TermTrie.Match;
import dev.counterfoil.internal.mask.names.TermTrie.Reach;
import dev.counterfoil.internal.mask.names.TermTrie.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Gives the {@link FieldRule} of a name, by the default terms and the user's, and remembers recent answers.
 *
 * <p>The caches have a fixed size and no lock: an entry is immutable, and one lost to a race is worked out again.
 */
public final class NameRules {
    private static final TermTrie DEFAULTS = new TermTrie(DefaultTerms.all());
    private static final int SLOT_BITS = 12;

    /** A name is kept in one of so many slots, from the one that its hash gives. */
    private static final int WAYS = 4;

    private static final int LONGEST_CACHED = 64;

    private final TermTrie configured;
    private final Set<String> exempt;
    private final Predicate<String> suspect;
    private final List<String> forcedNames;
    private final TermTrie forced;
    private final @Nullable Encoded[] encoded = new Encoded[(1 << SLOT_BITS) + WAYS];
    private final @Nullable Spelled[] spelled = new Spelled[1 << (SLOT_BITS - 1)];

    private NameRules(TermTrie configured, Set<String> exempt, Predicate<String> suspect, List<String> forcedNames) {
        this.configured = configured;
        this.exempt = exempt;
        this.suspect = suspect;
        this.forcedNames = forcedNames;
        this.forced = new TermTrie(listed(forcedNames));
    }

    /**
     * Returns the rules for some settings.
     *
     * @param suspect tells whether a name may itself hold a secret; such a name is never kept
     */
    public static NameRules of(
            List<String> added, List<String> exempt, Set<PersonalData> personal, Predicate<String> suspect) {
        List<Term> terms = new ArrayList<>(listed(added));
        personal.forEach(kind -> terms.addAll(PersonalTerms.of(kind)));
        return new NameRules(
                new TermTrie(terms),
                Stream.concat(DefaultTerms.split(DefaultTerms.EXEMPT).stream(), exempt.stream())
                        .map(name -> NameWords.of(name).letters())
                        .collect(Collectors.toUnmodifiableSet()),
                suspect,
                List.of());
    }

    /** Adds names that no exemption applies to. */
    public NameRules with(Collection<String> names) {
        return new NameRules(
                configured,
                exempt,
                suspect,
                Stream.concat(forcedNames.stream(), names.stream()).toList());
    }

    public FieldRule rule(String name) {
        if (name.length() > LONGEST_CACHED) {
            return classify(name);
        }
        int slot = slot(name.hashCode()) / 2;
        Spelled first = spelled[slot];
        if (first != null && first.name.equals(name)) {
            return first.rule;
        }
        Spelled second = spelled[slot ^ 1];
        if (second != null && second.name.equals(name)) {
            return second.rule;
        }
        FieldRule rule = classify(name);
        if (!rule.is(Meaning.SUSPECT)) {
            spelled[slot ^ 1] = first == null ? second : first;
            spelled[slot] = new Spelled(name, rule);
        }
        return rule;
    }

    public FieldRule rule(byte[] in, int from, int to, Escaping escaping) {
        Unescaped name = Unescaped.of(escaping, in, from, to, false);
        return name == null ? rule(in, from, to) : rule(name.bytes(), 0, name.length());
    }

    public FieldRule rule(byte[] in, int from, int to) {
        int length = to - from;
        long head = head(in, from, length);
        long tail = length > Long.BYTES ? Ascii.eight(in, to - Long.BYTES) : 0;
        int slot = slot(head + 31 * tail + length);
        Encoded entry = encoded[slot];
        if (entry != null && entry.is(head, tail, in, from, to)) {
            return entry.rule;
        }
        return ruleOnMiss(slot, head, tail, in, from, to);
    }

    private FieldRule ruleOnMiss(int slot, long head, long tail, byte[] in, int from, int to) {
        int free = slot;
        for (Encoded entry = encoded[free]; entry != null; entry = encoded[++free]) {
            if (entry.is(head, tail, in, from, to)) {
                return entry.rule;
            }
            if (free == slot + WAYS - 1) {
                free -= ThreadLocalRandom.current().nextInt(WAYS);
                break;
            }
        }
        FieldRule rule = classify(Ascii.string(in, from, to));
        if (to - from <= LONGEST_CACHED && !rule.is(Meaning.SUSPECT)) {
            encoded[free] = new Encoded(head, tail, Arrays.copyOfRange(in, from, to), rule);
        }
        return rule;
    }

    private FieldRule classify(String name) {
        NameWords words = NameWords.of(name);
        List<Match> matches = new ArrayList<>();
        DEFAULTS.find(words, matches);
        configured.find(words, matches);
        if (exempt.contains(words.letters())) {
            matches.removeIf(match -> match.meaning().isSubject() || match.meaning() == Meaning.CODE);
        }
        forced.find(words, matches);
        FieldRule rule = new NameClassifier(name, words, matches).rule();
        return suspect.test(name) ? rule.withRoles(rule.roles() | Meaning.SUSPECT.bit()) : rule;
    }

    /** A listed name counts as whole words, and also inside a word if it does so as a default term. */
    private static List<Term> listed(List<String> names) {
        List<Term> terms = new ArrayList<>();
        for (String name : names) {
            NameWords words = NameWords.of(name);
            List<Match> defaults = new ArrayList<>();
            DEFAULTS.find(words, defaults);
            Reach reach = defaults.stream()
                    .filter(match -> match.length() == words.letters().length() && isCertain(match.meaning()))
                    .map(match -> match.term().reach())
                    .reduce(Reach.WORDS, (some, other) -> other.compareTo(some) < 0 ? other : some);
            terms.add(new Term(name, reach, Meaning.LISTED));
        }
        return terms;
    }

    private static boolean isCertain(Meaning meaning) {
        return meaning.compareTo(Meaning.VAGUE) < 0 && meaning != Meaning.TOKENS;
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

    private record Spelled(String name, FieldRule rule) {}

    /** A name in UTF-8. Its first and last eight bytes tell most names apart. */
    private static final class Encoded {
        final long head;
        final long tail;
        final int length;
        final byte[] name;
        final FieldRule rule;

        Encoded(long head, long tail, byte[] name, FieldRule rule) {
            this.head = head;
            this.tail = tail;
            this.length = name.length;
            this.name = name;
            this.rule = rule;
        }

        boolean is(long otherHead, long otherTail, byte[] in, int from, int to) {
            return head == otherHead && tail == otherTail && length == to - from && hasMiddle(in, from);
        }

        private boolean hasMiddle(byte[] in, int from) {
            for (int k = Long.BYTES; k < length - Long.BYTES; k += Long.BYTES) {
                if (Ascii.eight(name, k) != Ascii.eight(in, from + k)) {
                    return false;
                }
            }
            return true;
        }
    }
}
