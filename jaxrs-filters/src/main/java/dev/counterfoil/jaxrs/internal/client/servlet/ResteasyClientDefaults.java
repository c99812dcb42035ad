package dev.counterfoil.jaxrs.internal.client.servlet;

import dev.counterfoil.adapters.internal.Reflect;
import dev.counterfoil.internal.adapter.Libraries;
import dev.counterfoil.internal.adapter.Trail;
import dev.counterfoil.jaxrs.AuditFeature;
import jakarta.servlet.ServletContainerInitializer;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletContextEvent;
import jakarta.servlet.ServletContextListener;
import jakarta.ws.rs.client.ClientBuilder;
import jakarta.ws.rs.core.Configurable;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Puts {@link AuditFeature} on every RESTEasy client of an application, if the settings ask for that. RESTEasy loads no
 * feature as a service for clients, but starts each from defaults that it keeps for the application's class loader.
 */
public final class ResteasyClientDefaults implements ServletContainerInitializer, ServletContextListener {
    private volatile @Nullable Map<?, ?> defaultsByLoader;
    private volatile @Nullable ClassLoader application;

    @Override
    public void onStartup(@Nullable Set<Class<?>> classes, ServletContext context) {
        context.addListener(this);
    }

    @Override
    public void contextInitialized(ServletContextEvent event) {
        Object builder = Libraries.has("jakarta.ws.rs.client.ClientBuilder") && Trail.auditsAllClients()
                ? ClientBuilder.newBuilder()
                : null;
        if (builder == null || !builder.getClass().getName().contains("org.jboss.resteasy.")) {
            return;
        }
        try {
            ClassLoader loader = Thread.currentThread().getContextClassLoader();
            Class<?> builtIns = Reflect.classBeside(builder, "org.jboss.resteasy.plugins.providers.RegisterBuiltin");
            defaultsByLoader = (Map<?, ?>)
                    Reflect.field(builtIns, "configuredClientFactories").get(null);
            application = loader;
            Object defaults = builtIns.getMethod("getClientInitializedResteasyProviderFactory", ClassLoader.class)
                    .invoke(null, loader);
            ((Configurable<?>) defaults).register(new AuditFeature());
        } catch (ReflectiveOperationException | RuntimeException anotherVersion) {
            Trail.warn(
                    "counterfoil.client.scope=all has no effect on this version of RESTEasy. Register AuditFeature on each client.");
        }
    }

    /** The defaults now refer to the application's classes, and would keep them loaded. */
    @Override
    public void contextDestroyed(ServletContextEvent event) {
        Map<?, ?> known = defaultsByLoader;
        if (known != null) {
            known.remove(application);
        }
    }
}
