package dev.counterfoil.internal.delivery.sink;

import java.io.IOException;

/**
 * Thrown by a sink whose destination kept part of a batch and refused the rest for good, without saying which. The batch
 * is not offered again.
 */
public final class PartialDeliveryException extends IOException {
    private static final long serialVersionUID = 1L;

    private final int refused;

    public PartialDeliveryException(String message, int refused) {
        super(message);
        this.refused = refused;
    }

    public int refused() {
        return refused;
    }
}
