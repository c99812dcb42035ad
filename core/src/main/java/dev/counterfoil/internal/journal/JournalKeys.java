package dev.counterfoil.internal.journal;

import dev.counterfoil.internal.config.Format;
import dev.counterfoil.internal.config.Key;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** The journal's configuration keys. */
public final class JournalKeys {
    /** The directory, which one writer uses at a time. Required. */
    public static final Key<Path> DIR = Key.of("counterfoil.journal.dir", Format.path());

    /** The size at which a segment is closed; it is also closed when the day ends in UTC. */
    public static final Key<Long> SEGMENT_MAX_BYTES =
            Key.of("counterfoil.journal.segment.max-bytes", "64MiB", Format.size(1 << 10, 1L << 40));

    /** Whether closed segments are compressed with gzip. */
    public static final Key<Boolean> COMPRESS = Key.of("counterfoil.journal.compress", "false", Format.flag());

    /** How long a segment is kept after it was closed. */
    public static final Key<Optional<Duration>> RETENTION_MAX_AGE = Key.of(
            "counterfoil.journal.retention.max-age", "off", Format.duration().orOff());

    /** The size of all segments above which the oldest are deleted. */
    public static final Key<Optional<Long>> RETENTION_MAX_BYTES = Key.of(
            "counterfoil.journal.retention.max-bytes",
            "off",
            Format.size(1 << 10, 1L << 50).orOff());

    /** How long a segment is kept after it was closed, whatever the size limit says. */
    public static final Key<Optional<Duration>> RETENTION_MIN_AGE = Key.of(
            "counterfoil.journal.retention.min-age", "off", Format.duration().orOff());

    /** The time between checkpoints, with records or without. */
    public static final Key<Duration> CHECKPOINT_INTERVAL =
            Key.of("counterfoil.journal.checkpoint-interval", "1m", Format.duration());

    /** The Ed25519 private key that signs checkpoints: its file, its PEM text, or {@code base64:} and its bytes. */
    public static final Key<String> SIGNING_KEY = Key.secret("counterfoil.journal.signing-key", Format.text());

    /** Key files, or {@code base64:} and a key; the first encrypts, and the others only decrypt older records. */
    public static final Key<List<String>> ENCRYPTION_KEY =
            Key.secret("counterfoil.journal.encryption-key", Format.text().list());

    /** Whether the group of the journal's files may read its segments. */
    public static final Key<Boolean> GROUP_READABLE =
            Key.of("counterfoil.journal.group-readable", "false", Format.flag());

    /** How long a starting application waits for its predecessor to close the journal. */
    public static final Key<Duration> LOCK_TIMEOUT =
            Key.of("counterfoil.journal.lock-timeout", "15s", Format.duration());

    public static final List<Key<?>> ALL = List.of(
            DIR,
            SEGMENT_MAX_BYTES,
            COMPRESS,
            RETENTION_MAX_AGE,
            RETENTION_MAX_BYTES,
            RETENTION_MIN_AGE,
            CHECKPOINT_INTERVAL,
            SIGNING_KEY,
            ENCRYPTION_KEY,
            GROUP_READABLE,
            LOCK_TIMEOUT);

    private JournalKeys() {}
}
