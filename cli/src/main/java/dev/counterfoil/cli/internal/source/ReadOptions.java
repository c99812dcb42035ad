package dev.counterfoil.cli.internal.source;

import dev.counterfoil.cli.internal.record.WantedIds;
import dev.counterfoil.internal.journal.keys.EncryptionKey;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How sources are read.
 *
 * @param follow whether the files are expected to grow and to be rotated
 * @param only the records that are wanted, if all others may be left out for speed
 */
public record ReadOptions(
        List<EncryptionKey> keys,
        ReadErrors problems,
        Progress progress,
        boolean follow,
        @Nullable WantedIds only) {

    public ReadOptions(List<EncryptionKey> keys, ReadErrors problems, Progress progress) {
        this(keys, problems, progress, false, null);
    }

    public ReadOptions following() {
        return new ReadOptions(keys, problems, Progress.NONE, true, null);
    }

    public ReadOptions only(@Nullable WantedIds wanted) {
        return new ReadOptions(keys, problems, progress, false, wanted);
    }
}
