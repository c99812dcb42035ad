package dev.counterfoil.cdi.internal.deployment;

import dev.counterfoil.platform.internal.CoreVersion;
import jakarta.enterprise.inject.build.compatible.spi.BuildCompatibleExtension;

/** Stops deployment if the core jar is too old. It is the first service, since the others would fail to link. */
public final class CoreVersionExtension implements BuildCompatibleExtension {
    public CoreVersionExtension() {
        CoreVersion.requireNewerThanFirst();
    }
}
