package dev.counterfoil.jaxrs.internal;

import dev.counterfoil.internal.capture.Recorder;
import dev.counterfoil.internal.capture.ServerExchange;
import java.util.concurrent.atomic.AtomicBoolean;

/** An exchange that the servlet adapter began, and that JAX-RS takes over if the request gets that far. */
public final class Handover {
    public static final String ATTRIBUTE = Handover.class.getName();

    private final ServerExchange exchange;
    private final AtomicBoolean claimed = new AtomicBoolean();
    private volatile boolean returned;

    public Handover(ServerExchange exchange) {
        this.exchange = exchange;
    }

    public ServerExchange exchange() {
        return exchange;
    }

    public boolean isFor(Recorder recorder) {
        return exchange.recorder() == recorder;
    }

    /** Returns true to the first caller, who must then end the exchange or give it back. */
    public boolean claim() {
        return claimed.compareAndSet(false, true);
    }

    /** Leaves the end to the servlet adapter, since the container or a servlet filter may yet change the reply. */
    public void giveBack() {
        returned = true;
    }

    public boolean wasGivenBack() {
        return returned;
    }
}
