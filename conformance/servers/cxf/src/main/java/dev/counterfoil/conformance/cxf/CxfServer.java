package dev.counterfoil.conformance.cxf;

import java.nio.file.Path;
import java.util.concurrent.CountDownLatch;
import org.apache.catalina.Context;
import org.apache.catalina.LifecycleException;
import org.apache.catalina.startup.Tomcat;
import org.apache.cxf.cdi.CXFCdiServlet;
import org.apache.webbeans.servlet.WebBeansConfigurationListener;

/** Starts CXF and OpenWebBeans in an embedded Tomcat, on the loopback port that its one argument names. */
public final class CxfServer {
    private CxfServer() {}

    public static void main(String[] arguments) throws InterruptedException, LifecycleException {
        Tomcat tomcat = new Tomcat();
        tomcat.setPort(Integer.parseInt(arguments[0]));
        tomcat.getConnector().setProperty("address", "127.0.0.1");
        tomcat.getServer().setPort(-1);
        Context application = tomcat.addContext("", Path.of("").toAbsolutePath().toString());
        application.addApplicationListener(WebBeansConfigurationListener.class.getName());
        Tomcat.addServlet(application, "cxf", CXFCdiServlet.class.getName()).setLoadOnStartup(1);
        application.addServletMapping("/*", "cxf");
        tomcat.start();
        System.out.println("Tomcat is ready");
        new CountDownLatch(1).await();
    }
}
