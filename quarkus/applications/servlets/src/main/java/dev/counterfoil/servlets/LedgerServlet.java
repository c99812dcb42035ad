package dev.counterfoil.servlets;

import jakarta.inject.Inject;
import jakarta.servlet.AsyncContext;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.UncheckedIOException;

/** A plain servlet. */
@WebServlet(urlPatterns = "/ledger/*", asyncSupported = true)
@SuppressWarnings({"NullAway.Init", "serial"}) // Injected, and never serialised.
public class LedgerServlet extends HttpServlet {
    @Inject
    Daybook ledger;

    @Override
    protected void doPost(HttpServletRequest request, HttpServletResponse response) throws IOException {
        response.setContentType("text/plain");
        response.getWriter().write(ledger.book(request.getParameter("entry")));
    }

    @Override
    protected void doPut(HttpServletRequest request, HttpServletResponse response) {
        AsyncContext later = request.startAsync();
        later.start(() -> {
            try {
                response.getWriter().write(ledger.book("later"));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            later.complete();
        });
    }

    @Override
    protected void doDelete(HttpServletRequest request, HttpServletResponse response) {
        throw new IllegalStateException("jammed");
    }
}
