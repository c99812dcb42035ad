package dev.counterfoil.platform.internal;

import dev.counterfoil.Counterfoil;

/**
 * Detects the core jar of release 0.1.0, which an old sink can bring into a build. Later cores compare all versions
 * themselves. This class and its callers must be loadable beside that release, so they use nothing internal to the core.
 */
public final class CoreVersion {
    private static final String ONLY_IN_LATER_CORES = "dev.counterfoil.internal.config.JarVersions";

    private CoreVersion() {}

    /** Throws an {@link IllegalStateException} that says what to do, if the core is of release 0.1.0. */
    public static void requireNewerThanFirst() {
        try {
            Class.forName(ONLY_IN_LATER_CORES, false, Counterfoil.class.getClassLoader());
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException(
                    "Counterfoil's jars have different versions: counterfoil-core is 0.1.0, and"
                            + " others are newer. Give them all one version by importing counterfoil-bom, and rebuild from clean.",
                    e);
        }
    }
}
