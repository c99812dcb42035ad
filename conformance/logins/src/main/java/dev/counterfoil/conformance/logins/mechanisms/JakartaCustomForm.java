package dev.counterfoil.conformance.logins.mechanisms;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.security.enterprise.SecurityContext;
import jakarta.security.enterprise.authentication.mechanism.http.AuthenticationParameters;
import jakarta.security.enterprise.authentication.mechanism.http.CustomFormAuthenticationMechanismDefinition;
import jakarta.security.enterprise.authentication.mechanism.http.LoginToContinue;
import jakarta.security.enterprise.credential.UsernamePasswordCredential;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;

/** Jakarta Security's custom form, whose fields the application passes on itself, as a Faces page would. */
@ApplicationScoped
@CustomFormAuthenticationMechanismDefinition(
        loginToContinue = @LoginToContinue(loginPage = "/login.html", errorPage = "", useForwardToLogin = false))
public class JakartaCustomForm extends Clerks {
    /** Takes the form. */
    @WebServlet("/sign-in")
    @SuppressWarnings("NullAway.Init") // Injected.
    public static class SignIn extends HttpServlet {
        private static final long serialVersionUID = 1L;

        @Inject
        transient SecurityContext security;

        @Override
        protected void doPost(HttpServletRequest request, HttpServletResponse response) {
            security.authenticate(
                    request,
                    response,
                    AuthenticationParameters.withParams()
                            .credential(new UsernamePasswordCredential(
                                    request.getParameter("j_username"), request.getParameter("j_password"))));
        }
    }
}
