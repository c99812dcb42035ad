package dev.counterfoil.internal.capture.context;

import dev.counterfoil.internal.diagnostics.Diagnostics;
import dev.counterfoil.internal.mask.Masker;
import dev.counterfoil.internal.record.RecordEncoder;
import dev.counterfoil.internal.snapshot.Mark;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The subjects of one record: the people whose data it holds. Immutable. */
public final class Subjects {
    public static final Subjects NONE = new Subjects(List.of());

    /** The most that one record names. */
    static final int MAX = 256;

    /** A keyed hash still tells one person from another; no other stand-in for a secret does. */
    private static final Pattern HIDDEN = Pattern.compile(Pattern.quote(Masker.HIDDEN) + "(?![0-9a-f]{16})");

    private final List<String> ids;

    private Subjects(List<String> ids) {
        this.ids = ids;
    }

    /** Returns the subjects in the order in which they were first named. */
    public List<String> ids() {
        return ids;
    }

    /** Returns these subjects and one more. One that names nobody, or is one too many, is left out with a warning. */
    Subjects with(String subject, Diagnostics diagnostics) {
        // One character over the limit, so that masking knows the value was cut.
        String id = subject.substring(0, Math.min(subject.length(), RecordEncoder.MAX_LABEL + 1));
        if (ids.size() == MAX) {
            if (!ids.contains(id)) {
                diagnostics.warnSparingly(
                        "many subjects",
                        () -> "A request or call touched more than " + MAX + " subjects. Its record names the first "
                                + MAX + "; the records of its calls and changes name their own.");
            }
            return this;
        }
        if (id.isBlank() || ids.contains(id)) {
            return this;
        }
        if (HIDDEN.matcher(id).find() || Mark.occursIn(id)) {
            diagnostics.warnSparingly(
                    "hidden subject",
                    () -> "A subject was left out, because the value in its template is masked, cut or not loaded."
                            + " Use an id that is no secret, or raise counterfoil.value.max-items for a long list.");
            return this;
        }
        return new Subjects(Stream.concat(ids.stream(), Stream.of(id)).toList());
    }
}
