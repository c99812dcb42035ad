package dev.counterfoil.internal.engine;

import dev.counterfoil.internal.diagnostics.Diagnostics;
import java.lang.management.ManagementFactory;
import javax.management.InstanceAlreadyExistsException;
import javax.management.JMException;
import javax.management.MBeanServer;
import javax.management.ObjectName;

/** Publishes the counters as {@code dev.counterfoil:type=Delivery,name=<service>}. */
final class Jmx {
    private Jmx() {}

    /** Registers the bean, and returns what unregisters it. Auditing goes on without JMX if it must. */
    static Runnable register(DeliveryStatistics statistics, String service) {
        try {
            MBeanServer server = ManagementFactory.getPlatformMBeanServer();
            String base = "dev.counterfoil:type=Delivery,name="
                    + (service.matches("[\\w.-]+") ? service : ObjectName.quote(service));
            for (int instance = 1; ; instance++) {
                ObjectName name = new ObjectName(instance == 1 ? base : base + ",instance=" + instance);
                if (tryRegister(server, statistics, name)) {
                    return () -> unregister(server, name);
                }
            }
        } catch (JMException | RuntimeException | LinkageError e) {
            Diagnostics.warn(
                    "Counterfoil's counters are not available through JMX. Read them from Micrometer or the health"
                            + " check, or allow the application to register an MBean. The cause: " + e);
            return () -> {};
        }
    }

    private static boolean tryRegister(MBeanServer server, DeliveryStatistics statistics, ObjectName name)
            throws JMException {
        try {
            server.registerMBean(statistics, name);
            return true;
        } catch (InstanceAlreadyExistsException anotherApplication) {
            return false;
        }
    }

    private static void unregister(MBeanServer server, ObjectName name) {
        try {
            server.unregisterMBean(name);
        } catch (JMException e) {
            Diagnostics.warn("Could not unregister " + name + ": " + e);
        }
    }
}
