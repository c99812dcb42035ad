package dev.counterfoil.conformance.logins;

import jakarta.servlet.ServletException;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

/** Logs users in and out with the Servlet API. */
@WebServlet("/account/*")
public class AccountServlet extends HttpServlet {
    private static final long serialVersionUID = 1L;

    @Override
    protected void service(HttpServletRequest request, HttpServletResponse response)
            throws IOException, ServletException {
        switch (request.getPathInfo()) {
            case "/login" -> logIn(request, response);
            case "/logout" -> {
                request.logout();
                request.getSession().invalidate();
            }
            case "/invalidate" -> request.getSession().invalidate();
            case "/switch" -> {
                request.logout();
                logIn(request, response);
            }
            default -> response.getWriter().print(request.getRemoteUser());
        }
    }

    private static void logIn(HttpServletRequest request, HttpServletResponse response) throws IOException {
        request.getSession();
        try {
            request.login(request.getParameter("name"), request.getParameter("password"));
        } catch (ServletException wrong) {
            response.getWriter().print("Try again");
        }
    }
}
