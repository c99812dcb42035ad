package dev.counterfoil.conformance.logins.quarkus;

import dev.counterfoil.cdi.Audited;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.control.ActivateRequestContext;
import jakarta.inject.Inject;

/** Calls that the vault refuses. */
@ApplicationScoped
@SuppressWarnings("NullAway.Init") // Injected.
public class Errands {
    @Inject
    Vault vault;

    @Audited
    public String openVault() {
        return vault.open();
    }

    @Audited
    @ActivateRequestContext
    public void auditedJob() {
        openVault();
    }

    @ActivateRequestContext
    public void unauditedJob() {
        vault.open();
    }
}
