package dev.counterfoil.internal.mask;

import dev.counterfoil.internal.config.Format;
import dev.counterfoil.internal.config.Key;
import java.util.List;

/** The keys of masking. */
public final class MaskKeys {
    /** Names to hide, besides the defaults. */
    public static final Key<List<String>> KEYS =
            Key.of("counterfoil.mask.keys", Format.text().list());

    public static final List<Key<?>> ALL = List.of(KEYS);

    private MaskKeys() {}
}
