package dev.counterfoil.conformance.payara;

import dev.counterfoil.conformance.Ledger;
import jakarta.inject.Inject;
import jakarta.servlet.AsyncContext;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

/** A servlet that JAX-RS knows nothing of. */
@WebServlet(urlPatterns = "/servlet", asyncSupported = true)
@SuppressWarnings("NullAway.Init") // Injected.
public class PlainServlet extends HttpServlet {
    private static final long serialVersionUID = 1L;

    @Inject
    transient Ledger ledger;

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
        if (request.getParameter("fail") != null) {
            throw new IllegalStateException("the servlet failed");
        }
        if (request.getParameter("async") == null) {
            response.getWriter().print(ledger.inner("plain"));
            return;
        }
        AsyncContext async = request.startAsync();
        async.start(() -> {
            response.setStatus(HttpServletResponse.SC_ACCEPTED);
            async.complete();
        });
    }
}
