package dev.counterfoil.internal.record;

import static java.util.Objects.requireNonNull;

import dev.counterfoil.internal.mask.echoes.KnownSecrets;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The secrets in one exchange, which only masking it can find. That is left to the writer, and done once for all the
 * records of a request. Thread-safe.
 */
public final class ExchangeSecrets {

    private volatile RecordContent.@Nullable Http unread;
    private volatile @Nullable KnownSecrets found;

    public ExchangeSecrets(RecordContent.Http exchange) {
        this.unread = exchange;
    }

    /** Returns the secrets if the writer has found them by now. Nobody may add to them. */
    public @Nullable KnownSecrets ifFound() {
        return found;
    }

    /** Returns the secrets, finding them if nobody has. Nobody may add to them. */
    synchronized KnownSecrets find(Function<RecordContent.Http, KnownSecrets> masking) {
        KnownSecrets secrets = found;
        if (secrets == null) {
            secrets = masking.apply(requireNonNull(unread));
            found = secrets;
            unread = null;
        }
        return secrets;
    }
}
