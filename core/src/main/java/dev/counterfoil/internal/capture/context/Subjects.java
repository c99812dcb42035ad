package dev.counterfoil.internal.capture.context;

import dev.counterfoil.internal.diagnostics.Diagnostics;
import dev.counterfoil.internal.mask.Masker;
import dev.counterfoil.internal.snapshot.Mark;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** The subjects of one record: the people whose data it holds. Thread-safe. */
final class Subjects {
    /** The most that one record names. */
    static final int MAX = 256;

    /** A keyed hash still tells one person from another; no other stand-in for a secret does. */
    private static final Pattern HIDDEN = Pattern.compile(Pattern.quote(Masker.HIDDEN) + "(?![0-9a-f]{16})");

    private final Diagnostics diagnostics;
    private final Set<String> ids = new LinkedHashSet<>(2);
    /** Shared by the drafts that are made until the next subject comes. */
    private List<String> listed = List.of();

    Subjects(Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
    }

    /** Returns the subjects so far, in the order in which they were first named. */
    synchronized List<String> ids() {
        if (listed.size() < ids.size()) {
            listed = List.copyOf(ids);
        }
        return listed;
    }

    /** Adds a subject. One that is hidden, or is one too many, is left out with a warning. */
    synchronized void add(String subject) {
        String id = TextLimits.label(subject);
        if (id.isBlank() || ids.contains(id)) {
            return;
        }
        if (ids.size() == MAX) {
            diagnostics.warnSparingly(
                    "many subjects",
                    () -> "A request or call touched more than " + MAX + " subjects. Its record names the first " + MAX
                            + "; the records of its calls and changes name their own.");
        } else if (HIDDEN.matcher(id).find() || Mark.occursIn(id)) {
            diagnostics.warnSparingly(
                    "hidden subject",
                    () -> "A subject was left out, because the value in its template is masked, cut or not loaded."
                            + " Use an id that is no secret, or raise counterfoil.value.max-items for a long list.");
        } else {
            ids.add(id);
        }
    }
}
