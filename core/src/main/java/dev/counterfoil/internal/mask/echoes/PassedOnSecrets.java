package dev.counterfoil.internal.mask.echoes;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.counterfoil.internal.json.Bytes;
import dev.counterfoil.internal.mask.bytes.Ascii;
import dev.counterfoil.internal.mask.bytes.Edits;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Hides the secrets of a request where they turn up under another name: in an argument, a label or a reply. Unlike an
 * error, such a text seldom holds one, so a cheap filter goes first. For one thread at a time.
 */
public final class PassedOnSecrets {
    static final PassedOnSecrets NONE = new PassedOnSecrets(List.of());

    /** A secret, or a part of one. It is {@code open} if it is only the start of something longer. */
    @SuppressWarnings("ArrayRecordComponent") // Lent, never copied or compared.
    record Part(byte[] utf8, int from, int to, boolean open) {}

    private final List<Part> parts;
    private final EchoFilter filter;
    private @Nullable KnownSecretFinder finder;

    PassedOnSecrets(List<Part> parts) {
        this.parts = parts;
        this.filter = new EchoFilter(parts.size());
        parts.forEach(part -> filter.add(part.utf8, part.from, part.to));
    }

    /**
     * Returns a text without the secrets, which is the given string itself if it holds none.
     *
     * @param cut whether it breaks off, so that the start of a secret counts at its end
     */
    public String remove(String text, boolean cut) {
        if (parts.isEmpty() || text.length() < (cut ? KnownSecretFinder.SHORTEST_CUT : KnownSecrets.SHORTEST)) {
            return text;
        }
        byte[] in = text.getBytes(UTF_8);
        return mayHold(in, in.length, cut) ? EchoRemover.fromText(finder(), text, cut) : text;
    }

    /** Takes the secrets out of a masked body, which stays valid JSON or XML if it was. */
    public void removeFromBody(Bytes body, boolean cut) {
        if (!parts.isEmpty() && mayHold(body.array(), body.length(), cut)) {
            EchoRemover.fromBody(finder(), body, cut);
        }
    }

    /** Returns the edits that {@link #removeFromBody} would make. */
    public Edits findInBody(Bytes body, boolean cut) {
        return !parts.isEmpty() && mayHold(body.array(), body.length(), cut)
                ? EchoRemover.findInBody(finder(), body, cut)
                : new Edits();
    }

    /** Returns a snapshot without the secrets, which is the given array itself if it holds none. */
    public byte[] removeFromSnapshot(byte[] json) {
        if (parts.isEmpty() || !(filter.mayHold(json, json.length) || mayHoldRemnant(json))) {
            return json;
        }
        return EchoRemover.fromSnapshot(finder(), json);
    }

    private boolean mayHold(byte[] in, int length, boolean cut) {
        return filter.mayHold(in, length) || (cut && filter.mayEndInRemnant(in, length));
    }

    private boolean mayHoldRemnant(byte[] json) {
        int to = json.length;
        for (int i = Ascii.indexOf(json, 0, to, '<'); i < to; i = Ascii.indexOf(json, i + 1, to, '<')) {
            if (Ascii.startsWith(json, i, to, EchoRemover.CUT_MARK) && filter.mayEndInRemnant(json, i)) {
                return true;
            }
        }
        return false;
    }

    private KnownSecretFinder finder() {
        KnownSecretFinder built = finder;
        if (built == null) {
            built = new KnownSecretFinder(true);
            for (Part part : parts) {
                built.add(part.utf8, part.from, part.to, part.open);
            }
            built.link();
            finder = built;
        }
        return built;
    }
}
