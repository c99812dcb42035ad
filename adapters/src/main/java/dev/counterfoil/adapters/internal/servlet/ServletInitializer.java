package dev.counterfoil.adapters.internal.servlet;

import dev.counterfoil.internal.adapter.Trail;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterRegistration;
import jakarta.servlet.ServletContainerInitializer;
import jakarta.servlet.ServletContext;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Installs the servlet adapter in a web application: a request listener, and a filter at each end of the chain. */
public final class ServletInitializer implements ServletContainerInitializer {
    /** The dispatches that begin with the container. A forward or an include passes on what these have wrapped. */
    public static final Set<DispatcherType> DISPATCHES =
            Set.of(DispatcherType.REQUEST, DispatcherType.ASYNC, DispatcherType.ERROR);

    private static final String INSTALLED = ServletInitializer.class.getName();
    private static final String FIRST = "counterfoil";
    private static final String LAST = "counterfoil-admission";

    @Override
    public void onStartup(@Nullable Set<Class<?>> classes, ServletContext context) {
        install(context, Trail.ofApplication());
    }

    /** Installs the adapter in an application that is starting, unless it is there already. */
    public static void install(ServletContext context, Trail trail) {
        if (context.getAttribute(INSTALLED) == null) {
            context.setAttribute(INSTALLED, trail);
            add(context, FIRST, new TapFilter(), true);
            add(context, LAST, new AdmissionFilter(), false);
            context.addListener(new RequestListener(ServletContainer.of(context), trail));
            context.addListener(new SessionListener());
        }
    }

    /**
     * Installs the adapter in an application that has started without running initializers, as an embedded one may.
     *
     * @return whether the adapter is there now
     */
    public static boolean ensureInstalled(Object servletContext, Trail trail) throws ReflectiveOperationException {
        ServletContext context = (ServletContext) servletContext;
        ServletContainer container = ServletContainer.of(context);
        if (context.getAttribute(INSTALLED) == null && container.addLate(context, FIRST, new TapFilter(), true)) {
            container.addLate(context, LAST, new AdmissionFilter(), false);
            container.addLate(context, new RequestListener(container, trail));
            container.addLate(context, new SessionListener());
            context.setAttribute(INSTALLED, trail);
        }
        return context.getAttribute(INSTALLED) != null;
    }

    /** Returns the trail of an application in which the adapter is installed. */
    public static Optional<Trail> trailOf(ServletContext context) {
        return context.getAttribute(INSTALLED) instanceof Trail trail ? Optional.of(trail) : Optional.empty();
    }

    private static void add(ServletContext context, String name, Filter filter, boolean first) {
        FilterRegistration.Dynamic registration = context.addFilter(name, filter);
        if (registration != null) {
            registration.setAsyncSupported(true);
            registration.addMappingForUrlPatterns(EnumSet.copyOf(DISPATCHES), !first, "/*");
        }
    }
}
