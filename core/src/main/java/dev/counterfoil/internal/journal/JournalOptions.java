package dev.counterfoil.internal.journal;

import dev.counterfoil.internal.config.Settings;
import dev.counterfoil.internal.journal.chain.Detail;
import dev.counterfoil.internal.journal.chain.Statement;
import dev.counterfoil.internal.journal.keys.EncryptionKey;
import dev.counterfoil.internal.journal.keys.KeyException;
import dev.counterfoil.internal.journal.keys.SigningKey;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The journal's settings, all read and checked before anything is written. */
record JournalOptions(
        Path directory,
        long segmentBytes,
        boolean compress,
        Retention.Limits retention,
        boolean groupReadable,
        Duration checkpointInterval,
        Duration lockTimeout,
        @Nullable SigningKey signingKey,
        List<EncryptionKey> encryptionKeys) {

    static JournalOptions of(Settings settings) throws KeyException {

        return new JournalOptions(
                settings.find(JournalKeys.DIR)
                        .orElseThrow(() -> new IllegalArgumentException(
                                JournalKeys.DIR.name() + " is not set; the journal needs a directory"))
                        .toAbsolutePath(),
                settings.get(JournalKeys.SEGMENT_MAX_BYTES),
                settings.get(JournalKeys.COMPRESS),
                Retention.Limits.of(settings),
                settings.get(JournalKeys.GROUP_READABLE),
                settings.get(JournalKeys.CHECKPOINT_INTERVAL),
                settings.get(JournalKeys.LOCK_TIMEOUT),
                signingKey(settings),
                EncryptionKey.resolve(settings.get(JournalKeys.ENCRYPTION_KEY)));
    }

    static @Nullable SigningKey signingKey(Settings settings) throws KeyException {
        Optional<String> reference = settings.find(JournalKeys.SIGNING_KEY);
        return reference.isPresent() ? SigningKey.resolve(reference.get()) : null;
    }

    /** Returns the key that encrypts new records. */
    @Nullable
    EncryptionKey encryptionKey() {
        return encryptionKeys.isEmpty() ? null : encryptionKeys.get(0);
    }

    /** Refuses to go on with less protection than the journal has had. */
    void requireKeysOf(Statement last) throws KeyException {
        if (last.isSigned() && signingKey == null) {
            throw new KeyException(
                    "The journal " + directory + " is signed, but " + JournalKeys.SIGNING_KEY.name() + " is not set");
        }
        Optional<String> needed = last.detail(Detail.ENCRYPTION_KEY);
        List<String> given = encryptionKeys.stream().map(EncryptionKey::id).toList();
        if (needed.isPresent() && !given.contains(needed.get())) {
            throw new KeyException("The journal " + directory + " is encrypted with the key " + needed.get()
                    + ", but " + JournalKeys.ENCRYPTION_KEY.name()
                    + (given.isEmpty()
                            ? " is not set"
                            : " has only " + given + ". To change keys, list the new one first and keep the old"));
        }
    }
}
