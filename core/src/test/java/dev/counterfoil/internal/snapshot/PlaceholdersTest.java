package dev.counterfoil.internal.snapshot;

import static dev.counterfoil.internal.snapshot.SnapshotFixture.snapshot;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.StringReader;
import java.lang.reflect.Proxy;
import java.security.Principal;
import java.sql.Connection;
import java.sql.ResultSet;
import java.util.ArrayList;
import java.util.EventObject;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.crypto.spec.SecretKeySpec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@SuppressWarnings({"UnusedMethod", "UnusedVariable", "EffectivelyPrivate"}) // The fixtures are read by reflection.
class PlaceholdersTest {
    private final List<String> touched = new ArrayList<>();

    public interface Account {
        String getOwner();
    }

    @Test
    void consumesNoStream() {
        ByteArrayInputStream bytes = new ByteArrayInputStream(new byte[3]);
        Iterator<Integer> iterator = List.of(1).iterator();
        Stream<Integer> stream = Stream.of(1);
        List<Object> all = List.of(bytes, new StringReader(""), iterator, stream, new CompletableFuture<>());
        assertThat(snapshot(all))
                .isEqualTo("['<opaque: java.io.InputStream>','<opaque: java.io.Reader>',"
                        + "'<opaque: java.util.Iterator>','<opaque: java.util.stream.Stream>',"
                        + "'<opaque: java.util.concurrent.Future>']");
        SnapshotFixture.with().takeMasked(all);
        assertThat(bytes.available()).isEqualTo(3);
        assertThat(iterator).hasNext();
        assertThat(stream).containsExactly(1);
    }

    @Test
    void runsNoLambdaAndIteratesNoUnknownIterable() {
        class Rows implements Iterable<String> {
            @Override
            public Iterator<String> iterator() {
                touched.add("iterator");
                return touched.iterator();
            }
        }
        Supplier<Boolean> supplier = () -> touched.add("get");
        Account account = () -> "" + touched.add("getOwner");
        assertThat(snapshot(List.of(new Rows(), supplier, account)))
                .isEqualTo("['<opaque: Rows>','<opaque: java.util.function.Supplier>','<opaque: Account>']");
        assertThat(touched).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(classes = {Account.class, List.class, Map.class, Connection.class, ResultSet.class})
    void callsNothingOnAProxy(Class<?> type) {
        Object proxy = Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {type}, (self, method, arguments) -> {
                    touched.add(method.getName());
                    return null;
                });
        assertThat(snapshot(proxy)).startsWith("'<opaque: ").endsWith(type.getSimpleName() + ">'");
        SnapshotFixture.with().takeMasked(proxy);
        assertThat(touched).isEmpty();
    }

    @Test
    void showsNothingOfCredentialsOrExceptions() {
        record Caller(String getName, String raw) implements Principal {}
        assertThat(snapshot(List.of(
                        new Caller("ann", "ey"),
                        new SecretKeySpec(new byte[16], "AES"),
                        new IllegalStateException("a"))))
                .isEqualTo("['<opaque: java.security.Principal>','<opaque: javax.crypto.spec.SecretKeySpec>',"
                        + "'<opaque: java.lang.IllegalStateException>']");
    }

    @Test
    void callsNoGetterInheritedFromTheJdk() {
        class Placed extends EventObject {
            private static final long serialVersionUID = 1;
            public int order = 7;

            Placed() {
                super("source");
            }
        }
        assertThat(snapshot(new Placed())).isEqualTo("{'order':7}");
    }

    @Test
    void keepsTheOtherPropertiesWhateverAGetterThrows() {
        class Broken {
            public int kept = 1;

            public int getA() {
                throw new IllegalStateException("hunter2");
            }

            public int getB() {
                throw new NoClassDefFoundError();
            }

            public int getC() {
                return kept > 0 ? getC() + 1 : 0;
            }
        }
        assertThat(snapshot(new Broken()))
                .isEqualTo("{'a':'<failed: java.lang.IllegalStateException>',"
                        + "'b':'<failed: java.lang.NoClassDefFoundError>',"
                        + "'c':'<failed: java.lang.StackOverflowError>','kept':1}");
    }

    @Test
    void leavesAnInterruptionForTheApplication() {
        class Waiting {
            public int getTurn() throws InterruptedException {
                throw new InterruptedException();
            }
        }
        snapshot(new Waiting());
        assertThat(Thread.interrupted()).isTrue();
    }

    @Test
    void givesJsonWithAlmostNoStackLeft() {
        SnapshotFixture fixture = SnapshotFixture.with();
        Object value = List.of(List.of(List.of(Map.of("password", "hunter2", "list", List.of(new Object())))));
        String whole = fixture.take(value);
        // Loads the classes of a failure while there is stack for that.
        fixture.take(new Object() {
            public int getFailure() {
                throw new IllegalStateException();
            }
        });
        List<byte[]> taken = new ArrayList<>();
        takeOnTheWayBack(fixture, value, taken);
        assertThat(taken.stream().map(SnapshotFixture::readable))
                .anyMatch(json -> json.contains("StackOverflowError"))
                .noneMatch(json -> json.contains("hunter2"))
                .contains(whole);
        assertThat(fixture.snapshots.inProgress()).isFalse();
    }

    @SuppressWarnings("InfiniteRecursion") // To reach the end of the stack.
    private static void takeOnTheWayBack(SnapshotFixture fixture, Object value, List<byte[]> taken) {
        try {
            takeOnTheWayBack(fixture, value, taken);
        } catch (StackOverflowError atTheEnd) {
            taken.clear();
        }
        if (taken.size() < 500) {
            taken.add(fixture.bytes(value));
        }
    }
}
