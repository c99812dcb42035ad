package dev.counterfoil.conformance.tomcat;

import dev.counterfoil.conformance.servlets.AsyncServlet;
import dev.counterfoil.conformance.servlets.PlainServlet;
import jakarta.servlet.MultipartConfigElement;
import java.io.IOException;
import java.nio.file.Path;
import org.apache.catalina.Context;
import org.apache.catalina.LifecycleException;
import org.apache.catalina.Wrapper;
import org.apache.catalina.authenticator.BasicAuthenticator;
import org.apache.catalina.startup.Tomcat;
import org.apache.tomcat.util.descriptor.web.ErrorPage;
import org.apache.tomcat.util.descriptor.web.LoginConfig;
import org.apache.tomcat.util.descriptor.web.SecurityCollection;
import org.apache.tomcat.util.descriptor.web.SecurityConstraint;
import org.glassfish.jersey.servlet.ServletContainer;
import org.jboss.weld.environment.servlet.Listener;

/** Puts the application together in code, on a flat class path, so that no initializer runs. Takes the port. */
public final class EmbeddedTomcat {
    private EmbeddedTomcat() {}

    public static void main(String[] arguments) throws IOException, InterruptedException, LifecycleException {
        LoopbackTomcat server = new LoopbackTomcat(arguments[0]);
        Context application =
                server.tomcat.addContext("", Path.of("").toAbsolutePath().toString());
        application.addApplicationListener(Listener.class.getName());
        Wrapper jersey = add(application, ServletContainer.class, "/*");
        jersey.addInitParameter("jersey.config.server.provider.packages", "dev.counterfoil.conformance");
        jersey.setLoadOnStartup(1);
        add(application, PlainServlet.class, "/servlet/*").setMultipartConfigElement(new MultipartConfigElement(""));
        add(application, AsyncServlet.class, "/async/*");
        guard(application);
        server.serve(application);
    }

    private static Wrapper add(Context application, Class<?> servlet, String pattern) {
        Wrapper wrapper = Tomcat.addServlet(application, servlet.getSimpleName(), servlet.getName());
        wrapper.setAsyncSupported(true);
        application.addServletMapping(pattern, wrapper.getName());
        return wrapper;
    }

    private static void guard(Context application) {
        SecurityCollection paths = new SecurityCollection();
        paths.addPattern("/servlet/guarded");
        paths.addPattern("/async/guarded");
        SecurityConstraint constraint = new SecurityConstraint();
        constraint.addCollection(paths);
        constraint.addAuthRole("clerks");
        application.addConstraint(constraint);
        application.addSecurityRole("clerks");
        application.setLoginConfig(new LoginConfig("BASIC", "conformance", null, null));
        application.getPipeline().addValve(new BasicAuthenticator());
        ErrorPage page = new ErrorPage();
        page.setErrorCode(401);
        page.setLocation("/errors/unauthorized");
        application.addErrorPage(page);
    }
}
