package dev.counterfoil.jaxrs.internal.client;

import dev.counterfoil.internal.adapter.OutgoingExchange;
import jakarta.ws.rs.ConstrainedTo;
import jakarta.ws.rs.RuntimeType;
import jakarta.ws.rs.ext.ReaderInterceptor;
import jakarta.ws.rs.ext.ReaderInterceptorContext;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Reports the type as which a reply is read, since it may mark properties as masked, and when it has all been read. */
@ConstrainedTo(RuntimeType.CLIENT)
final class ReplyReader implements ReaderInterceptor {
    @Override
    public @Nullable Object aroundReadFrom(ReaderInterceptorContext context) throws IOException {
        Attempt latest = Attempt.latest(context::getProperty);
        if (latest == null) {
            return context.proceed();
        }
        OutgoingExchange exchange = latest.answeredWith(context.getHeaders()).exchange();
        exchange.onResponseType(context.getGenericType());
        Object entity = context.proceed();
        exchange.onResponseEntity(entity);
        return entity;
    }
}
