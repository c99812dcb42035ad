package dev.counterfoil.cli.internal.stats;

import dev.counterfoil.cli.internal.query.RecentIds;
import dev.counterfoil.cli.internal.record.Entry;
import dev.counterfoil.cli.internal.record.Field;
import dev.counterfoil.cli.internal.source.ReadErrors;
import dev.counterfoil.cli.internal.text.Units;
import dev.counterfoil.internal.record.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Collects the reasons why figures from a trail may be incomplete. */
public final class Caveats {
    private final Predicate<Entry> period;
    private final ReadErrors problems;
    private final RecentIds seen = new RecentIds();
    private long gaps;
    private long dropped;
    private long erased;
    private long unfinished;
    private long sampled;
    private double sampledFrom;

    public Caveats(Predicate<Entry> period, ReadErrors problems) {
        this.period = period;
        this.problems = problems;
    }

    /** Takes every record that is read. A gap matters whatever the filters are, since it may hide anything. */
    public void read(Entry entry) {
        if (entry.is(Kind.GAP) && period.test(entry) && seen.add(entry.text(Field.ID))) {
            gaps++;
            dropped += Math.max(0, entry.number(Field.DROPPED));
        } else if (entry.is(Kind.ERASED) && seen.add(entry.text(Field.ID))) {
            // A tombstone has the time of its erasure, so the period says nothing about it.
            erased++;
        }
    }

    /** Takes every record that goes into the figures. */
    public void counted(Entry entry) {
        unfinished += entry.isStart() ? 1 : 0;
        if (entry.sampleRate() < 1) {
            sampled++;
            sampledFrom += 1 / entry.sampleRate();
        }
    }

    public List<String> sentences() {
        List<String> sentences = new ArrayList<>();
        if (sampled > 0) {
            sentences.add("Sampling: " + Units.count(sampled, "record") + " kept out of about "
                    + Units.count(Math.round(sampledFrom))
                    + ". Counts are too low, and error rates and latencies lean to what is always kept.");
        }
        if (gaps > 0) {
            sentences.add("Gaps: " + Units.count(dropped, "record") + " dropped in " + Units.count(gaps, "gap")
                    + ", and not counted.");
        }
        if (unfinished > 0) {
            sentences.add("Unfinished: " + Units.count(unfinished, "start record")
                    + " with no end, counted but with no outcome or duration.");
        }
        if (erased > 0) {
            sentences.add("Erased: " + Units.count(erased, "record") + " in the sources, not counted.");
        }
        if (problems.count() > 0) {
            sentences.add("Damage: " + Units.count(problems.count(), "place") + " in the sources could not be read.");
        }
        return sentences;
    }
}
