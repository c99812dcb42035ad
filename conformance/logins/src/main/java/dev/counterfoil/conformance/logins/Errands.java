package dev.counterfoil.conformance.logins;

import dev.counterfoil.cdi.Audited;
import jakarta.ejb.Asynchronous;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;

/** Audited calls that the vault refuses. */
@Stateless
@Audited
@SuppressWarnings("NullAway.Init") // Injected.
public class Errands {
    @Inject
    Vault vault;

    public String openVault() {
        return vault.open();
    }

    @Asynchronous
    public void inBackground(String errand) {
        vault.open();
    }
}
