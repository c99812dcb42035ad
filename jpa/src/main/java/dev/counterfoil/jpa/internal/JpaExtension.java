package dev.counterfoil.jpa.internal;

import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.spi.AfterDeploymentValidation;
import jakarta.enterprise.inject.spi.BeforeShutdown;
import jakarta.enterprise.inject.spi.Extension;

/** Follows a server's EclipseLink from before the application's first bean runs until the application is undeployed. */
public final class JpaExtension implements Extension {

    void deployed(@Observes AfterDeploymentValidation event) {
        EclipseLinkHook.install();
    }

    void undeployed(@Observes BeforeShutdown event) {
        EclipseLinkHook.remove();
    }
}
