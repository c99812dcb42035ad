package dev.counterfoil.jaxrs.internal.client;

import dev.counterfoil.adapters.internal.jaxrs.JaxrsMessages;
import dev.counterfoil.internal.adapter.BodyTap;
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
        Attempt attempt = Attempt.latest(context::getProperty);
        if (attempt == null || !attempt.awaitsResponse()) {
            context.proceed();
            return;
        }
        BodyTap body = attempt.exchange().requestBody();
        body.rewind(); // A connector writes it again after a challenge or a redirect.
        context.setOutputStream(body.wrap(context.getOutputStream()));
        context.proceed();
        body.finish();
        attempt.exchange()
                .onRequestHeaders(
                        JaxrsMessages.headers(context.getHeaders())); // Writers add a boundary or an encoding.
    }
}
