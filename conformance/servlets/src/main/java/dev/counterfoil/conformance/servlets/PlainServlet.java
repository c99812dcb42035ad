package dev.counterfoil.conformance.servlets;

import dev.counterfoil.conformance.Ledger;
import jakarta.inject.Inject;
import jakarta.servlet.ServletException;
import jakarta.servlet.annotation.MultipartConfig;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;

/** Every way in which a servlet that JAX-RS knows nothing of can read a request and answer it at once. */
@WebServlet(urlPatterns = "/servlet/*")
@MultipartConfig
@SuppressWarnings("NullAway.Init") // Injected.
public class PlainServlet extends HttpServlet {
    private static final long serialVersionUID = 1L;

    @Inject
    transient Ledger ledger;

    @Override
    protected void service(HttpServletRequest request, HttpServletResponse response)
            throws IOException, ServletException {
        request.setCharacterEncoding("UTF-8");
        response.setContentType("text/plain;charset=UTF-8");
        switch (request.getPathInfo()) {
            case "/bytes" -> request.getInputStream().transferTo(response.getOutputStream());
            case "/text" -> request.getReader().transferTo(response.getWriter());
            case "/form" -> response.getWriter().print(List.of(request.getParameterValues("city")));
            case "/parts" ->
                response.getWriter()
                        .print(request.getPart("file").getInputStream().readAllBytes().length);
            case "/lines" -> {
                response.getWriter().println("one");
                response.getWriter().printf("%d%n", 2).println();
            }
            case "/refuse" -> response.sendError(HttpServletResponse.SC_GONE);
            case "/redirect" -> response.sendRedirect("/servlet/call");
            case "/forward" -> request.getRequestDispatcher("/servlet/call").forward(request, response);
            case "/reset" -> {
                response.getOutputStream().print("first thoughts");
                response.reset();
                response.getOutputStream().print("second thoughts");
            }
            case "/fail" -> throw new IllegalStateException("the servlet failed");
            case "/half" -> {
                response.getOutputStream().write(new byte[300_000]);
                response.flushBuffer();
                throw new IllegalStateException("the rest is missing");
            }
            default -> response.getWriter().print(ledger.inner("plain"));
        }
    }
}
