package dev.counterfoil.adapters.internal.jaxrs;

import dev.counterfoil.internal.adapter.IncomingExchange;
import jakarta.ws.rs.ConstrainedTo;
import jakarta.ws.rs.RuntimeType;
import jakarta.ws.rs.ext.InterceptorContext;
import jakarta.ws.rs.ext.ReaderInterceptor;
import jakarta.ws.rs.ext.ReaderInterceptorContext;
import jakarta.ws.rs.ext.WriterInterceptor;
import jakarta.ws.rs.ext.WriterInterceptorContext;
import java.io.IOException;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Reports what only the readers and writers of entities show. It wraps no stream. */
@ConstrainedTo(RuntimeType.SERVER)
public final class EntityObserver implements ReaderInterceptor, WriterInterceptor {
    private final Function<InterceptorContext, @Nullable IncomingExchange> exchanges;
    private final UnaryOperator<Throwable> unwrap;

    /** The second function takes the runtime's own wrappers off an exception. */
    public EntityObserver(
            Function<InterceptorContext, @Nullable IncomingExchange> exchanges, UnaryOperator<Throwable> unwrap) {
        this.exchanges = exchanges;
        this.unwrap = unwrap;
    }

    @Override
    public @Nullable Object aroundReadFrom(ReaderInterceptorContext context) throws IOException {
        Object entity = context.proceed();
        IncomingExchange exchange = exchanges.apply(context);
        if (exchange != null) {
            exchange.onRequestEntity(entity);
        }
        return entity;
    }

    /** Once a reply is committed, a runtime only logs a failure to write it. */
    @Override
    public void aroundWriteTo(WriterInterceptorContext context) throws IOException {
        IncomingExchange exchange = exchanges.apply(context);
        try {
            context.proceed();
        } catch (IOException | RuntimeException e) {
            if (exchange != null) {
                exchange.onFailure(unwrap.apply(e));
            }
            throw e;
        }
    }
}
