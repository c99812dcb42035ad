package dev.counterfoil.adapters.internal.containers;

import dev.counterfoil.adapters.internal.servlet.ServletInitializer;
import dev.counterfoil.internal.adapter.HeaderSource;
import dev.counterfoil.internal.adapter.IncomingExchange;
import dev.counterfoil.internal.adapter.Libraries;
import dev.counterfoil.internal.adapter.Trail;
import io.undertow.server.HttpServerExchange;
import io.undertow.servlet.ServletExtension;
import io.undertow.servlet.api.DeploymentInfo;
import io.undertow.servlet.handlers.ServletRequestContext;
import io.undertow.util.HeaderMap;
import io.undertow.util.HttpString;
import jakarta.servlet.ServletContext;

/** Records the requests that Undertow refuses before any listener hears of them, such as those for {@code /WEB-INF}. */
public final class UndertowRefusals implements ServletExtension {
    @Override
    public void handleDeployment(DeploymentInfo deployment, ServletContext context) {
        // Quarkus has a fork without XNIO, in which Vert.x sees every request anyway.
        if (Libraries.has("org.xnio.XnioWorker", DeploymentInfo.class.getClassLoader())) {
            deployment.addInitialHandlerChainWrapper(next -> request -> {
                next.handleRequest(request);
                if (!request.isDispatched() && request.getAttachment(ServletRequestContext.ATTACHMENT_KEY) == null) {
                    ServletInitializer.trailOf(context).ifPresent(trail -> record(trail, request));
                }
            });
        }
    }

    private static void record(Trail trail, HttpServerExchange request) {
        IncomingExchange exchange = trail.begin(
                request.getRequestMethod().toString(),
                request.getRequestURI(),
                request.getQueryString(),
                headersOf(request.getRequestHeaders()));
        if (exchange != null) {
            exchange.guard("reading a refused request", () -> {
                exchange.setPeerAddress(request.getSourceAddress().getAddress().getHostAddress());
                request.getResponseHeaders().put(new HttpString(exchange.requestIdHeader()), exchange.requestId());
                exchange.onResponseStart(request.getStatusCode(), headersOf(request.getResponseHeaders()));
            });
            exchange.end();
        }
    }

    private static HeaderSource headersOf(HeaderMap headers) {
        return line -> headers.forEach(values ->
                values.forEach(value -> line.accept(values.getHeaderName().toString(), value)));
    }
}
