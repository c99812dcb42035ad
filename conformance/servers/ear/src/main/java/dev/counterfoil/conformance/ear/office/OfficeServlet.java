package dev.counterfoil.conformance.ear.office;

import dev.counterfoil.conformance.ear.ejb.Reservations;
import jakarta.ejb.EJB;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

/** The servlet of the second WAR. */
@WebServlet("/paper")
@SuppressWarnings("NullAway.Init") // Injected.
public class OfficeServlet extends HttpServlet {
    private static final long serialVersionUID = 1L;

    @EJB
    transient Reservations reservations;

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
        response.getWriter().print(reservations.reserve("paper"));
    }
}
