package dev.counterfoil.adapters.internal.containers;

import dev.counterfoil.adapters.internal.Reflect;
import dev.counterfoil.adapters.internal.servlet.ServletContainer;
import dev.counterfoil.adapters.internal.servlet.ServletInitializer;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletRequestListener;
import jakarta.servlet.ServletRequestWrapper;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.util.EventListener;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Apache Tomcat, standalone or embedded. */
public final class Tomcat implements ServletContainer {
    private volatile @Nullable Field behindFacade;

    @Override
    public boolean runs(ServletContext context) {
        return context.getClass().getName().startsWith("org.apache.catalina.");
    }

    @Override
    public HttpServletResponse responseTo(HttpServletRequest facade) throws ReflectiveOperationException {
        ServletRequest request = facade;
        while (request instanceof ServletRequestWrapper wrapper) { // A valve's.
            request = wrapper.getRequest();
        }
        Field field = behindFacade;
        if (field == null) {
            field = Reflect.field(request.getClass(), "request");
            behindFacade = field;
        }
        return (HttpServletResponse) Reflect.get(field.get(request), "getResponse");
    }

    @Override
    public boolean addLate(ServletContext context, String name, Filter filter, boolean first)
            throws ReflectiveOperationException {
        Object application = applicationOf(context);
        Object definition = create(application, "FilterDef");
        Reflect.call(definition, "setFilterName", name);
        Reflect.call(definition, "setFilter", filter);
        Reflect.call(definition, "setFilterClass", filter.getClass().getName());
        Reflect.call(definition, "setAsyncSupported", "true");
        Reflect.call(application, "addFilterDef", definition);

        // Tomcat's own way to start one filter would start all the others a second time.
        Constructor<?> start = Reflect.classBeside(application, "org.apache.catalina.core.ApplicationFilterConfig")
                .getDeclaredConstructors()[0];
        start.setAccessible(true);
        Object started = Reflect.field(application.getClass(), "filterConfigs").get(application);
        Map.class
                .getMethod("put", Object.class, Object.class)
                .invoke(started, name, start.newInstance(application, definition));

        Object mapping = create(application, "FilterMap");
        Reflect.call(mapping, "setFilterName", name);
        Reflect.call(mapping, "addURLPattern", "/*");
        for (DispatcherType dispatch : ServletInitializer.DISPATCHES) {
            Reflect.call(mapping, "setDispatcher", dispatch.name());
        }
        Reflect.call(application, first ? "addFilterMapBefore" : "addFilterMap", mapping);
        return true;
    }

    @Override
    public void addLate(ServletContext context, EventListener listener) throws ReflectiveOperationException {
        String kind = listener instanceof ServletRequestListener ? "Event" : "Lifecycle";
        Reflect.call(applicationOf(context), "addApplication" + kind + "Listener", listener);
    }

    private static Object applicationOf(ServletContext context) throws ReflectiveOperationException {
        return Reflect.get(context.getAttribute("org.apache.catalina.resources"), "getContext");
    }

    private static Object create(Object application, String descriptor) throws ReflectiveOperationException {
        return Reflect.classBeside(application, "org.apache.tomcat.util.descriptor.web." + descriptor)
                .getConstructor()
                .newInstance();
    }
}
