package dev.counterfoil.cli.internal.verify;

import dev.counterfoil.cli.internal.keys.PublicKeys;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a trail is verified against.
 *
 * @param keys {@link PublicKeys#NONE} leaves signatures unchecked
 * @param checkpoints files with outside checkpoints, from one copied line to whole logs
 * @param strict whether what the keys and checkpoints cannot vouch for is a finding, and not only a remark
 * @param accepted the names of findings whose cause the operator knows
 * @param nodes those that must be there, each by its name, perhaps after its service and a slash
 * @param maxSilence the longest that a journal may go without a checkpoint
 */
public record Expectations(
        PublicKeys keys,
        List<Path> checkpoints,
        boolean strict,
        Set<String> accepted,
        List<String> nodes,
        @Nullable Duration maxSilence,
        Clock clock) {}
