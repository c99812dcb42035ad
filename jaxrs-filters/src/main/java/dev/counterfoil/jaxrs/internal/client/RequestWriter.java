package dev.counterfoil.jaxrs.internal.client;

import dev.counterfoil.internal.capture.ClientExchange;
import dev.counterfoil.internal.capture.CopyingOutputStream;
import dev.counterfoil.jaxrs.internal.HttpMessages;
import jakarta.ws.rs.ConstrainedTo;
import jakarta.ws.rs.RuntimeType;
import jakarta.ws.rs.ext.WriterInterceptor;
import jakarta.ws.rs.ext.WriterInterceptorContext;
import java.io.IOException;

/** Copies an outgoing body as it is written. */
@ConstrainedTo(RuntimeType.CLIENT)
final class RequestWriter implements WriterInterceptor {

    @Override
    public void aroundWriteTo(WriterInterceptorContext context) throws IOException {
        if (!(context.getProperty(Outgoing.EXCHANGE) instanceof ClientExchange exchange)) {
            context.proceed();
            return;
        }
        context.setOutputStream(
                new CopyingOutputStream(context.getOutputStream(), exchange.requestBody(), failure -> {}));
        context.proceed();
        exchange.requestBody().finish();
        try {
            exchange.sent(HttpMessages.outgoing(context.getHeaders())); // Writers add a boundary or an encoding.
        } catch (RuntimeException e) {
            exchange.recorder().contained("reading a request's headers", e);
        }
    }
}
