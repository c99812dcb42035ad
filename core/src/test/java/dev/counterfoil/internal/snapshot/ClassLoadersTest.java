package dev.counterfoil.internal.snapshot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.counterfoil.Masked;
import java.lang.ref.WeakReference;
import java.net.URL;
import java.net.URLClassLoader;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class ClassLoadersTest {
    public static final class Order {
        public int id = 7;

        public String getName() {
            return "tea";
        }
    }

    public static final class Absent {}

    public static final class Incomplete {
        public Absent part;
    }

    /** Runs inside its own copy of the library. */
    public static final class Application implements Supplier<String> {
        @Override
        public String get() {
            return SnapshotFixture.snapshot(List.of(Map.of("day", LocalDate.EPOCH), new Order()));
        }
    }

    @Test
    void aRunningLibraryLetsGoOfAnApplication() throws Exception {
        SnapshotFixture fixture = SnapshotFixture.with();
        awaitCollected(snapshotFromAnotherLoader(fixture));
        assertThat(fixture.take("still running")).isEqualTo("'still running'");
    }

    @Test
    void theJdkAndTheThreadLetGoOfTheLibrary() throws Exception {
        awaitCollected(runOwnCopy());
    }

    @Test
    void aMemberOfAnAbsentTypeCostsOnlyItsClass() throws Exception {
        try (URLClassLoader loader = loaderOf(Incomplete.class)) {
            assertThat(SnapshotFixture.snapshot(List.of(instance(loader, Incomplete.class), 1)))
                    .isEqualTo("['<failed: java.lang.NoClassDefFoundError>',1]");
        }
    }

    private static WeakReference<ClassLoader> snapshotFromAnotherLoader(SnapshotFixture fixture) throws Exception {
        try (URLClassLoader loader = loaderOf(Order.class)) {
            assertThat(fixture.take(List.of(instance(loader, Order.class)))).isEqualTo("[{'id':7,'name':'tea'}]");
            return new WeakReference<>(loader);
        }
    }

    private static WeakReference<ClassLoader> runOwnCopy() throws Exception {
        URL[] path = {location(Masked.class), location(Application.class)};
        try (URLClassLoader loader = new URLClassLoader(path, ClassLoader.getPlatformClassLoader())) {
            assertThat(((Supplier<?>) instance(loader, Application.class)).get())
                    .isEqualTo("[{'day':'1970-01-01'},{'id':7,'name':'tea'}]");
            return new WeakReference<>(loader);
        }
    }

    /** Returns a child loader with its own copy of one class, and without {@link Absent}. */
    private static URLClassLoader loaderOf(Class<?> own) {
        Set<String> copied = Set.of(own.getName(), ClassLoadersTest.class.getName());
        return new URLClassLoader(new URL[] {location(own)}, own.getClassLoader()) {
            @Override
            protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
                if (name.equals(Absent.class.getName())) {
                    throw new ClassNotFoundException(name);
                }
                return copied.contains(name) && findLoadedClass(name) == null
                        ? findClass(name)
                        : super.loadClass(name, resolve);
            }
        };
    }

    private static Object instance(ClassLoader loader, Class<?> type) throws ReflectiveOperationException {
        return loader.loadClass(type.getName()).getConstructor().newInstance();
    }

    private static URL location(Class<?> type) {
        return type.getProtectionDomain().getCodeSource().getLocation();
    }

    private static void awaitCollected(WeakReference<ClassLoader> loader) {
        await().until(() -> {
            System.gc();
            return loader.refersTo(null);
        });
    }
}
