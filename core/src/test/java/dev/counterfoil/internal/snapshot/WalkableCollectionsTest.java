package dev.counterfoil.internal.snapshot;

import static dev.counterfoil.internal.snapshot.SnapshotFixture.renderer;
import static dev.counterfoil.internal.snapshot.SnapshotFixture.snapshot;
import static org.assertj.core.api.Assertions.assertThat;

import dev.counterfoil.testing.OneShotList;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class WalkableCollectionsTest {
    record Page(List<String> rows) {}

    static Stream<Function<List<String>, Object>> holders() {
        return Stream.of(
                list -> list,
                Page::new,
                Optional::of,
                list -> Map.of("rows", list),
                list -> new Object[] {List.of(list)},
                Collections::unmodifiableList,
                Collections::unmodifiableCollection,
                Collections::synchronizedList,
                list -> Collections.checkedList(list, String.class),
                list -> Collections.synchronizedCollection(Collections.unmodifiableList(list)),
                list -> list.subList(0, 2),
                list -> Collections.unmodifiableList(list.subList(0, 2)),
                WalkableCollectionsTest::mapOver,
                list -> mapOver(list).keySet(),
                list -> mapOver(list).values(),
                list -> Collections.unmodifiableMap(mapOver(list)),
                list -> Collections.unmodifiableMap(mapOver(list)).entrySet(),
                list -> Collections.synchronizedMap(mapOver(list)).values(),
                list -> new ArrayList<String>() {
                    @Override
                    public Iterator<String> iterator() {
                        return list.iterator();
                    }
                });
    }

    @ParameterizedTest
    @MethodSource("holders")
    void leavesAListThatCanBeWalkedOnceToItsOwner(Function<List<String>, Object> holder) {
        List<String> rows = new OneShotList<>(List.of("first", "second"));
        Object value = holder.apply(rows);

        assertThat(snapshot(value)).contains("<opaque: ").doesNotContain("first");
        assertThat(SnapshotFixture.with().takeMasked(value)).isEqualTo("'***'");

        assertThat(rows.iterator()).toIterable().containsExactly("first", "second");
    }

    static Stream<Object> ordinary() {
        class Tags extends ArrayList<String> {
            private static final long serialVersionUID = 1;
        }
        Tags tags = new Tags();
        tags.add("DAYS");
        return Stream.of(
                tags,
                tags.subList(0, 1),
                Arrays.asList("DAYS"),
                new ArrayDeque<>(tags),
                new CopyOnWriteArrayList<>(tags),
                Collections.unmodifiableList(tags),
                Collections.unmodifiableCollection(List.of("DAYS")),
                Collections.unmodifiableSet(EnumSet.of(TimeUnit.DAYS)),
                Collections.synchronizedSortedSet(new TreeSet<>(tags)),
                Collections.checkedCollection(Collections.unmodifiableList(tags), String.class),
                Collections.unmodifiableMap(new HashMap<>(Map.of("DAYS", 1))).keySet());
    }

    @ParameterizedTest
    @MethodSource("ordinary")
    void walksTheJdksCollectionsBehindAnyWrapperAndUnderAPlainSubclass(Object collection) {
        assertThat(snapshot(collection)).isEqualTo("['DAYS']");
    }

    @Test
    void namesTheCollectionBehindAWrapper() {
        assertThat(snapshot(Collections.unmodifiableList(new OneShotList<>(List.of(1)))))
                .isEqualTo("'<opaque: " + OneShotList.class.getName() + ">'");
    }

    @Test
    void letsARendererShowAnyOther() {
        SnapshotFixture fixture = SnapshotFixture.rendering(renderer(List.class, list -> list.size() + " rows"));
        List<Integer> rows = new OneShotList<>(List.of(1, 2));

        assertThat(fixture.take(new Object[] {rows, Collections.unmodifiableList(rows), rows.subList(0, 1)}))
                .isEqualTo("['2 rows','2 rows','1 rows']");
    }

    private static Map<String, String> mapOver(List<String> rows) {
        return new AbstractMap<>() {
            @Override
            public Set<Map.Entry<String, String>> entrySet() {
                return new AbstractSet<>() {
                    @Override
                    public Iterator<Map.Entry<String, String>> iterator() {
                        return rows.stream().map(row -> Map.entry(row, row)).iterator();
                    }

                    @Override
                    public int size() {
                        return rows.size();
                    }
                };
            }
        };
    }
}
