package dev.counterfoil.conformance.payara;

import dev.counterfoil.cdi.Audited;
import jakarta.ejb.AsyncResult;
import jakarta.ejb.Asynchronous;
import jakarta.ejb.Stateless;
import java.util.concurrent.Future;

/** An enterprise bean whose method the container runs on a thread of its own. */
@Stateless
public class Mailer {
    @Audited
    @Asynchronous
    public Future<String> send(String text) {
        return new AsyncResult<>(text);
    }
}
