package dev.counterfoil.internal.capture.context;

import dev.counterfoil.internal.record.Draft;
import java.util.ArrayList;
import java.util.List;

/** Holds a sampled request's records until its end shows whether they are kept: all of them, or none. */
final class TailSampler {
    /** A request that outgrows this is kept, whatever chance would have said. */
    private static final long MAX_BYTES = 256 * 1024;

    private static final double UNDECIDED = -1;
    private static final double DROPPED = 0;

    private final List<Draft> held = new ArrayList<>();
    private long bytes;
    private double rate = UNDECIDED;

    /** Takes a draft, and returns those that can now be delivered. */
    synchronized List<Draft> add(Draft draft) {
        if (rate == UNDECIDED) {
            held.add(draft);
            bytes += draft.weight();
            return draft.isRemarkable() || bytes > MAX_BYTES ? decide(1, 0) : List.of();
        }
        if (draft.isRemarkable()) {
            return List.of(draft);
        }
        return rate == DROPPED ? List.of() : List.of(draft.sampledAt(rate));
    }

    /** Keeps what is held and all that follows, even if chance had decided otherwise. */
    synchronized List<Draft> keep() {
        List<Draft> kept = decide(1, 0);
        rate = 1;
        return kept;
    }

    /** Keeps the request if the draw falls within the share, unless that is settled, and returns what to deliver. */
    synchronized List<Draft> decide(double share, double draw) {
        if (rate != UNDECIDED) {
            return List.of();
        }
        rate = draw < share ? share : DROPPED;
        List<Draft> kept = rate == DROPPED || held.isEmpty()
                ? List.of()
                : held.stream().map(draft -> draft.sampledAt(share)).toList();
        held.clear();
        return kept;
    }
}
