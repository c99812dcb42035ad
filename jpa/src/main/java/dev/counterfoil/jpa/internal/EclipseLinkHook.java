package dev.counterfoil.jpa.internal;

import dev.counterfoil.internal.diagnostics.Diagnostics;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.InvocationTargetException;
import org.jspecify.annotations.Nullable;

/** Starts and stops the adapter of EclipseLink, if the application has that provider. */
final class EclipseLinkHook {

    private static final String ADAPTER = "dev.counterfoil.jpa.internal.eclipselink.";
    private static final String ECLIPSELINK = "org.eclipse.persistence.";

    /** A server may hide EclipseLink from an application, but not the interface of its woven entities. */
    private static final String ALWAYS_VISIBLE = ECLIPSELINK + "internal.weaving.PersistenceWeaved";

    private static @Nullable AutoCloseable installed;

    private EclipseLinkHook() {}

    /** Does nothing the second time. Throws if an entity's annotation has a mistake. */
    static synchronized void install() {
        if (installed != null) {
            return;
        }
        ClassLoader own = EclipseLinkHook.class.getClassLoader();
        ClassLoader provider;
        try {
            provider = Class.forName(ALWAYS_VISIBLE, false, own).getClassLoader();
        } catch (ClassNotFoundException absent) {
            return;
        }
        try {
            ClassLoader loader = provider == own ? own : new AdapterLoader(own, provider);
            installed = loader.loadClass(ADAPTER + "SessionWatcher")
                    .asSubclass(AutoCloseable.class)
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException | LinkageError e) {
            Throwable cause = e instanceof InvocationTargetException ? e.getCause() : e;
            if (cause instanceof IllegalArgumentException mistake) {
                throw mistake;
            }
            Diagnostics.warn("The changes of entities are not recorded with this version of EclipseLink."
                    + " Use a tested version. The cause: " + cause);
        }
    }

    static synchronized void remove() {
        try (AutoCloseable watcher = installed) {
            if (watcher != null) {
                installed = null;
            }
        } catch (Exception e) {
            new Diagnostics().contained("leaving EclipseLink", e);
        }
    }

    /** Defines the adapter's classes so that they see both the application's classes and all of EclipseLink's. */
    private static final class AdapterLoader extends ClassLoader {
        private final ClassLoader provider;

        AdapterLoader(ClassLoader application, ClassLoader provider) {
            super(application);
            this.provider = provider;
        }

        @Override
        protected synchronized Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            if (name.startsWith(ECLIPSELINK)) {
                return provider.loadClass(name);
            }
            if (!name.startsWith(ADAPTER)) {
                return super.loadClass(name, resolve);
            }
            Class<?> loaded = findLoadedClass(name);
            return loaded == null ? findClass(name) : loaded;
        }

        @Override
        protected Class<?> findClass(String name) throws ClassNotFoundException {
            try (InputStream file = getParent().getResourceAsStream(name.replace('.', '/') + ".class")) {
                if (file == null || !name.startsWith(ADAPTER)) {
                    throw new ClassNotFoundException(name);
                }
                byte[] bytes = file.readAllBytes();
                return defineClass(name, bytes, 0, bytes.length);
            } catch (IOException e) {
                throw new ClassNotFoundException(name, e);
            }
        }
    }
}
