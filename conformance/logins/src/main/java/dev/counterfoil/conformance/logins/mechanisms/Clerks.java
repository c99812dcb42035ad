package dev.counterfoil.conformance.logins.mechanisms;

import jakarta.security.enterprise.credential.Credential;
import jakarta.security.enterprise.credential.UsernamePasswordCredential;
import jakarta.security.enterprise.identitystore.CredentialValidationResult;
import jakarta.security.enterprise.identitystore.IdentityStore;
import java.util.Set;
import java.util.stream.Stream;

/** The identity store of each mechanism of Jakarta Security. */
public abstract class Clerks implements IdentityStore {
    @Override
    public CredentialValidationResult validate(Credential credential) {
        return Stream.of("clerk", "cashier")
                .filter(name ->
                        credential instanceof UsernamePasswordCredential given && given.compareTo(name, "Xk29plum"))
                .map(name -> new CredentialValidationResult(name, Set.of("clerks")))
                .findFirst()
                .orElse(CredentialValidationResult.INVALID_RESULT);
    }
}
