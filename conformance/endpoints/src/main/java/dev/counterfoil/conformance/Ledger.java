package dev.counterfoil.conformance;

import dev.counterfoil.Masked;
import dev.counterfoil.cdi.Audited;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.core.UriInfo;
import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;

/** An audited bean, compiled as Maven does by default: with parameter names only in the debug table. */
@Audited
@ApplicationScoped
public class Ledger {

    public String inner(String text) {
        return text;
    }

    public int pay(String payee, String password, @Masked String account) {
        return payee.length();
    }

    public String awkward(InputStream stream, UriInfo uri, Object other) throws IOException {
        return Digest.of(stream);
    }

    public CompletionStage<String> later(String text) {
        return CompletableFuture.completedFuture(text);
    }

    @Audited(slow = "0")
    public String slow() {
        return "slow";
    }
}
