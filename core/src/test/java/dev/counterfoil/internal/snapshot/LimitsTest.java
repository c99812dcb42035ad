package dev.counterfoil.internal.snapshot;

import static dev.counterfoil.internal.snapshot.SnapshotFixture.snapshot;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.counterfoil.internal.json.JsonValue;
import java.math.BigInteger;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

@SuppressWarnings({"UnusedMethod", "UnusedVariable", "EffectivelyPrivate"}) // The fixtures are read by reflection.
class LimitsTest {
    static final class Node {
        private final AtomicInteger visits;
        private final List<Node> children = new ArrayList<>();
        public Node parent;

        Node(AtomicInteger visits) {
            this.visits = visits;
        }

        public List<Node> getChildren() {
            visits.incrementAndGet();
            return children;
        }
    }

    @Test
    void marksWhatIsTooDeep() {
        assertThat(SnapshotFixture.with("value.max-depth=2").take(List.of(1, List.of(2, List.of(3)))))
                .isEqualTo("[1,[2,'<cut: too deep>']]");
    }

    @Test
    void staysReadableAtTheGreatestDepth() {
        Object nested = 1;
        for (int i = 0; i < 100_000; i++) {
            nested = Map.of(List.of(), nested);
        }
        assertThat(SnapshotFixture.with("value.max-depth=64").take(nested)).contains("<cut: too deep>");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> SnapshotFixture.with("value.max-depth=65"))
                .withMessageContaining("counterfoil.value.max-depth");
    }

    @Test
    void countsTheItemsLeftOut() {
        SnapshotFixture fixture = SnapshotFixture.with("value.max-items=2");
        assertThat(fixture.take(List.of(1, 2))).isEqualTo("[1,2]");
        assertThat(fixture.take(new long[] {1, 2, 3})).isEqualTo("[1,2,'<cut: 1 more item>']");
        assertThat(fixture.take(Collections.nCopies(Integer.MAX_VALUE, 0)))
                .isEqualTo("[0,0,'<cut: 2147483645 more items>']");
        assertThat(fixture.take(new TreeMap<>(Map.of("a", 1, "b", 2, "c", 3, "d", 4))))
                .isEqualTo("{'a':1,'b':2,'<cut>':'<cut: 2 more members>'}");
    }

    @Test
    void marksACutStringAndAHugeNumber() {
        SnapshotFixture fixture = SnapshotFixture.with("value.max-length=8");
        assertThat(fixture.take("one two.")).isEqualTo("'one two.'");
        assertThat(fixture.take("one two three")).isEqualTo("'one two <cut: 5 more characters>'");
        assertThat(snapshot(BigInteger.ONE.shiftLeft(100_000_000))).isEqualTo("'<cut: too long>'");
    }

    @Test
    void cutsALongKeyAndHidesWhatIsUnderOneTooLongToSearch() {
        assertThat(snapshot(Map.of("k".repeat(130), 1))).endsWith("k<cut: 2 more characters>':1}");
        assertThat(snapshot(Map.of("k".repeat(2_000), 1))).endsWith("k<cut: 1872 more characters>':'***'}");
    }

    @Test
    void keepsTheArgumentsThatFollowALargeOne() {
        String json =
                SnapshotFixture.with().arguments("all,id", Collections.nCopies(100, "word ".repeat(400)), "order-17");
        assertThat(json).contains("more items>").endsWith("'id':'order-17'}").hasSizeLessThan(16_384);
    }

    @Test
    void marksACycleButRepeatsASharedObject() {
        Node parent = new Node(new AtomicInteger());
        Node child = new Node(new AtomicInteger());
        child.parent = parent;
        parent.children.addAll(List.of(child, child));
        assertThat(snapshot(parent))
                .isEqualTo("{'children':[{'children':[],'parent':'<cycle: Node>'},"
                        + "{'children':[],'parent':'<cycle: Node>'}]}");
    }

    @Test
    void boundsTheWorkOnADenselySharedGraph() {
        AtomicInteger visits = new AtomicInteger();
        Node top = new Node(visits);
        for (int level = 0; level < 30; level++) {
            Node above = new Node(visits);
            above.children.addAll(Collections.nCopies(100, top));
            top = above;
        }
        SnapshotFixture fixture = SnapshotFixture.with("value.max-depth=64");
        assertThat(fixture.take(top)).hasSizeLessThan(16_384 + 64 * 40);
        assertThat(fixture.takeMasked(top)).isEqualTo("'***'");
        assertThat(visits).hasValueLessThan(2_000);
    }

    @Test
    void boundsTheWorkOnAGraphThatKeepsFailing() {
        AtomicInteger visits = new AtomicInteger();
        class Restless {
            public List<Object> getItems() {
                visits.incrementAndGet();
                class Failing extends AbstractList<Object> implements WalkableCollections.InMemory {
                    @Override
                    public Object get(int index) {
                        if (index == 20) {
                            throw new ConcurrentModificationException();
                        }
                        return new Restless();
                    }

                    @Override
                    public int size() {
                        return 21;
                    }
                }
                return new Failing();
            }
        }
        assertThat(snapshot(new Restless())).contains("<cut: ");
        assertThat(visits).hasValueLessThan(2_000);
    }

    @Test
    void marksACollectionThatChangesWhileItIsRead() {
        List<Object> items = new ArrayList<>();
        class Meddler {
            public boolean isMeddling() {
                return items.add(0);
            }
        }
        items.add(new Meddler());
        assertThat(snapshot(List.of(items, 1))).isEqualTo("['<failed: java.util.ConcurrentModificationException>',1]");
    }

    @net.jqwik.api.Property(tries = 200, seed = "17")
    void anyTreeGivesJsonNearTheSizeLimitWithoutItsSecrets(
            @ForAll("trees") Object tree, @ForAll @IntRange(min = 64, max = 2_000) int maxBytes) {
        byte[] json = SnapshotFixture.with("value.max-bytes=" + maxBytes).bytes(tree);
        assertThat(JsonValue.parse(json).text()).doesNotContain("hunter");
        assertThat(json.length).isLessThan(maxBytes + 1_500);
    }

    @Provide
    Arbitrary<Object> trees() {
        Arbitrary<Object> scalars = Arbitraries.oneOf(
                Arbitraries.strings().ofMaxLength(600),
                Arbitraries.doubles(),
                Arbitraries.just(Map.of("password", "hunter2")),
                Arbitraries.integers().between(0, 99).map(n -> ". ".repeat(n) + "password=hunter2 and more"));
        return Arbitraries.recursive(
                () -> scalars,
                inner -> Arbitraries.oneOf(
                        inner.list().ofMaxSize(4),
                        Arbitraries.maps(Arbitraries.strings().ofMaxLength(200), inner)
                                .ofMaxSize(4)),
                0,
                3);
    }
}
