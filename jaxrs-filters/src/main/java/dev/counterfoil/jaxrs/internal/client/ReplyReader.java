package dev.counterfoil.jaxrs.internal.client;

import dev.counterfoil.internal.capture.ClientExchange;
import jakarta.ws.rs.ConstrainedTo;
import jakarta.ws.rs.RuntimeType;
import jakarta.ws.rs.ext.ReaderInterceptor;
import jakarta.ws.rs.ext.ReaderInterceptorContext;
import java.io.IOException;

/** Learns the type as which a reply is read, since it may mark properties as masked, and when it has all been read. */
@ConstrainedTo(RuntimeType.CLIENT)
final class ReplyReader implements ReaderInterceptor {

    @Override
    public Object aroundReadFrom(ReaderInterceptorContext context) throws IOException {
        if (!(context.getProperty(Outgoing.EXCHANGE) instanceof ClientExchange exchange)) {
            return context.proceed();
        }
        exchange.replyingWith(null, context.getGenericType());
        Object entity = context.proceed();
        if (!(entity instanceof AutoCloseable)) {
            exchange.readWhole();
        }
        return entity;
    }
}
