package dev.counterfoil.shop;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.security.enterprise.credential.UsernamePasswordCredential;
import jakarta.security.enterprise.identitystore.CredentialValidationResult;
import jakarta.security.enterprise.identitystore.IdentityStore;
import java.util.Set;

/** The shop's two users. A real shop would leave this to an identity provider. */
@ApplicationScoped
public class Users implements IdentityStore {
    public CredentialValidationResult validate(UsernamePasswordCredential credential) {
        if (credential.compareTo("ada", "correct-horse")) {
            return new CredentialValidationResult("ada", Set.of("customer"));
        }
        if (credential.compareTo("grace", "battery-staple")) {
            return new CredentialValidationResult("grace", Set.of("clerk"));
        }
        return CredentialValidationResult.INVALID_RESULT;
    }
}
