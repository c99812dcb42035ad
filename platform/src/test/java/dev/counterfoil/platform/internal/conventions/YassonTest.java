package dev.counterfoil.platform.internal.conventions;

import static dev.counterfoil.platform.internal.conventions.Dtos.NOON;
import static org.assertj.core.api.Assertions.assertThat;

import dev.counterfoil.platform.internal.conventions.Dtos.Box;
import dev.counterfoil.platform.internal.conventions.Dtos.Line;
import dev.counterfoil.platform.internal.conventions.Dtos.Status;
import jakarta.json.Json;
import jakarta.json.JsonValue;
import jakarta.json.bind.Jsonb;
import jakarta.json.bind.JsonbBuilder;
import java.io.StringReader;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.sql.Timestamp;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.Period;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.Calendar;
import java.util.Collections;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TimeZone;
import java.util.UUID;
import java.util.stream.Stream;
import javax.xml.datatype.DatatypeFactory;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class YassonTest {
    @AutoClose
    private static final Jsonb YASSON = JsonbBuilder.create();

    @ParameterizedTest
    @MethodSource({"beans", "scalars", "times", "containers"})
    void writesWhatYassonWrites(Object value) {
        Box box = new Box(value);
        assertThat(ConventionsFixture.json(box, false)).isEqualTo(YASSON.toJson(box));
    }

    static Stream<Object> beans() {
        return Stream.of(
                new Line("tea", 2, new BigDecimal("3.50")),
                new Dtos.Derived(),
                new Dtos.Renamed(),
                new Dtos.RenamedRecord(1, 2, 3),
                new Dtos.Ordered(),
                new Dtos.Formatted(),
                new Dtos.Adapted(),
                new Dtos.ByField(),
                new Dtos.Dog());
    }

    static Stream<Object> scalars() throws Exception {
        return Stream.of(
                "Grüße \"😀\"\n",
                'c',
                true,
                (byte) -1,
                (short) 2,
                Long.MIN_VALUE,
                0.1f,
                1e10f,
                0.1,
                1e21,
                -0.0,
                new BigDecimal("1.10"),
                new BigDecimal("1E+3"),
                BigInteger.TEN.pow(40),
                Status.OPEN,
                Status.CLOSED,
                new UUID(0x123e4567e89b42d3L, 0xa456426614174abcL),
                URI.create("https://shop.example/a?b=c"),
                URI.create("https://shop.example/a").toURL());
    }

    static Stream<Object> times() {
        ZonedDateTime zoned = NOON.atZone(ZoneId.of("Europe/Paris"));
        return Stream.of(
                NOON,
                Instant.EPOCH,
                zoned,
                zoned.withNano(0),
                zoned.toOffsetDateTime(),
                zoned.toOffsetDateTime().toOffsetTime(),
                zoned.toLocalDateTime(),
                zoned.toLocalDateTime().withNano(0),
                zoned.toLocalDate(),
                LocalTime.NOON,
                YearMonth.of(2026, 3),
                MonthDay.of(3, 4),
                Duration.ofMillis(1500),
                Period.ofDays(3),
                zoned.getZone(),
                ZoneOffset.ofHours(2),
                TimeZone.getTimeZone("Asia/Tokyo"),
                Date.from(NOON),
                Timestamp.from(NOON.plusNanos(7)),
                java.sql.Date.valueOf(LocalDate.of(2026, 3, 4)),
                GregorianCalendar.from(zoned),
                new Calendar.Builder().setDate(2026, Calendar.MARCH, 4).build(),
                DatatypeFactory.newDefaultInstance().newXMLGregorianCalendar("2026-03-04T12:00:00+01:00"));
    }

    static Stream<Object> containers() {
        return Stream.of(
                Arrays.asList(1, null, Optional.empty(), Optional.of("a")),
                List.of(OptionalInt.of(1), OptionalLong.empty(), OptionalDouble.of(2.5)),
                Set.of(new int[][] {{1}, {}}, new boolean[] {true}),
                Collections.singletonMap("none", null),
                Map.of(1, "a"),
                Map.of(Status.OPEN, "a"),
                Map.of(LocalDate.EPOCH, "a"),
                new Dtos.Keyed(),
                JsonValue.TRUE,
                JsonValue.NULL,
                Json.createReader(new StringReader("{\"z\":[1.50,true,false,null,\"a\"],\"a\":{},\"n\":null}"))
                        .read());
    }
}
