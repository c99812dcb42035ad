package dev.counterfoil.internal.snapshot;

import static dev.counterfoil.internal.snapshot.SnapshotFixture.renderer;
import static dev.counterfoil.internal.snapshot.SnapshotFixture.snapshot;
import static org.assertj.core.api.Assertions.assertThat;

import dev.counterfoil.Masked;
import java.math.BigDecimal;
import java.net.InetAddress;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.file.Path;
import java.sql.Time;
import java.time.DayOfWeek;
import java.time.Year;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Currency;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;

@SuppressWarnings({"UnusedMethod", "UnusedVariable", "EffectivelyPrivate"}) // The fixtures are read by reflection.
class ValuesTest {
    record Money(BigDecimal amount, Currency currency) {}

    record Point(int x, int y) {}

    @Test
    void namesArgumentsInOrder() {
        assertThat(SnapshotFixture.with().arguments("to,at,note,tags", "Ann", new Point(1, 2), null, new int[] {3, 4}))
                .isEqualTo("{'to':'Ann','at':{'x':1,'y':2},'note':null,'tags':[3,4]}");
    }

    @Test
    void writesTheJdksOtherValues() {
        assertThat(snapshot(List.of(
                        Locale.CANADA_FRENCH,
                        Year.of(2026),
                        DayOfWeek.MONDAY,
                        CharBuffer.wrap("text"),
                        new AtomicLong(7),
                        new AtomicBoolean(true),
                        new AtomicReference<>("held"),
                        InetAddress.getLoopbackAddress(),
                        String.class,
                        Path.of("file"),
                        Time.valueOf("12:30:00"),
                        Map.entry("a", 1))))
                .isEqualTo(
                        "['fr_CA','2026','MONDAY','text',7,true,'held','127.0.0.1','java.lang.String','file','12:30:00',"
                                + "{'key':'a','value':1}]");
    }

    @Test
    void opensOptionalsAtAnyNesting() {
        assertThat(snapshot(List.of(Optional.of(Optional.of(1)), Optional.empty(), OptionalInt.of(2))))
                .isEqualTo("[1,null,2]");
    }

    @Test
    void writesNumbersThatJsonLacksAsStrings() {
        assertThat(snapshot(new Object[] {Double.NaN, Float.NEGATIVE_INFINITY, 1e300}))
                .isEqualTo("['NaN','-Infinity',1.0E300]");
    }

    @Test
    void describesBinaryContentWithoutConsumingIt() {
        ByteBuffer buffer = ByteBuffer.allocate(3);
        assertThat(snapshot(List.of(new byte[1], buffer))).isEqualTo("['<binary: 1 byte>','<binary: 3 bytes>']");
        assertThat(buffer.remaining()).isEqualTo(3);
    }

    @Test
    void keepsKeysThatReadTheSameApart() {
        Map<Object, Object> map = new LinkedHashMap<>();
        map.put(1, "number");
        map.put("1", "text");
        map.put(null, null);
        assertThat(snapshot(map)).isEqualTo("{'1':'number','1<entry: 2>':'text','null':null}");
    }

    @Test
    void callsOnlyWhatIsNamedLikeAGetter() {
        class Ticket {
            int calls;

            public boolean issue() {
                return ++calls > 0;
            }

            public int getaway() {
                return ++calls;
            }

            public void getReady() {
                calls++;
            }

            @Override
            public String toString() {
                return "called " + ++calls;
            }
        }
        Ticket ticket = new Ticket();
        assertThat(snapshot(ticket)).isEqualTo("'<opaque: Ticket>'");
        assertThat(ticket.calls).isZero();
    }

    @Test
    void takesTheRendererOfTheMostSpecificType() {
        SnapshotFixture fixture = SnapshotFixture.rendering(
                renderer(Collection.class, all -> "collection"),
                renderer(List.class, list -> "list"),
                renderer(Iterable.class, all -> "iterable"),
                renderer(Money.class, money -> money.amount() + " " + money.currency()));
        assertThat(fixture.take(
                        new Object[] {List.of(), Set.of(), new Money(BigDecimal.TEN, Currency.getInstance("EUR"))}))
                .isEqualTo("['list','collection','10 EUR']");
    }

    @Test
    void masksWhatARendererReturns() {
        SnapshotFixture fixture =
                SnapshotFixture.rendering(renderer(Point.class, point -> Map.of("password", point.x())));
        assertThat(fixture.take(new Point(1, 2))).isEqualTo("{'password':'***'}");
    }

    @Test
    void keepsAMaskedTypeHiddenDespiteItsRenderer() {
        @Masked
        record Iban(String text) {}
        assertThat(SnapshotFixture.rendering(renderer(Iban.class, Iban::text)).take(new Iban("DE02120300000000202051")))
                .isEqualTo("'***'");
    }

    @Test
    void letsARendererReturnItsOwnTypeOrNothing() {
        SnapshotFixture fixture = SnapshotFixture.rendering(
                renderer(CharSequence.class, text -> text + "!"),
                renderer(Point.class, point -> point.x() == 0 ? null : point));
        assertThat(fixture.take(Arrays.asList(CharBuffer.wrap("a"), new Point(0, 0), new Point(1, 2))))
                .isEqualTo("['a!',null,{'x':1,'y':2}]");
    }

    @Test
    void endsRenderersThatConvertInACircle() {
        SnapshotFixture fixture = SnapshotFixture.rendering(
                renderer(Integer.class, number -> "text"),
                renderer(String.class, text -> 1),
                renderer(Point.class, List::of));
        assertThat(fixture.take(List.of(1, new Point(1, 2)))).isEqualTo("['<cut: too deep>',['<cycle: Point>']]");
    }

    @Test
    void marksARendererThatThrows() {
        SnapshotFixture fixture = SnapshotFixture.rendering(renderer(Point.class, point -> {
            throw new IllegalStateException("hunter2");
        }));
        assertThat(fixture.take(List.of(new Point(1, 2), 3)))
                .isEqualTo("['<failed: java.lang.IllegalStateException>',3]");
    }

    @Test
    void isInProgressOnlyOnItsOwnThreadAndUntilTheOutermostSnapshotEnds() {
        SnapshotFixture fixture = SnapshotFixture.with();
        List<Boolean> seen = new ArrayList<>();
        class Curious {
            public int getAnswer() {
                seen.add(fixture.snapshots.inProgress());
                fixture.take("nested");
                seen.add(fixture.snapshots.inProgress());
                seen.add(CompletableFuture.supplyAsync(fixture.snapshots::inProgress, task -> new Thread(task).start())
                        .join());
                return 1;
            }
        }
        fixture.arguments("one", new Curious());
        assertThat(seen).containsExactly(true, true, false);
        assertThat(fixture.snapshots.inProgress()).isFalse();
    }
}
