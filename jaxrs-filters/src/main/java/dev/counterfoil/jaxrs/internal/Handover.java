package dev.counterfoil.jaxrs.internal;

import dev.counterfoil.internal.capture.Exchange;
import dev.counterfoil.internal.capture.Recorder;
import java.util.concurrent.atomic.AtomicBoolean;

/** An exchange that the servlet adapter began, and that JAX-RS takes over if the request gets that far. */
public final class Handover {
    public static final String ATTRIBUTE = Handover.class.getName();

    private final Exchange exchange;
    private final AtomicBoolean claimed = new AtomicBoolean();

    public Handover(Exchange exchange) {
        this.exchange = exchange;
    }

    public Exchange exchange() {
        return exchange;
    }

    public boolean isFor(Recorder recorder) {
        return exchange.recorder() == recorder;
    }

    /** Returns true to the first caller, who must then end the exchange. */
    public boolean claim() {
        return claimed.compareAndSet(false, true);
    }
}
