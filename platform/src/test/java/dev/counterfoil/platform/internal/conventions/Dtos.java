package dev.counterfoil.platform.internal.conventions;

import jakarta.json.bind.adapter.JsonbAdapter;
import jakarta.json.bind.annotation.JsonbDateFormat;
import jakarta.json.bind.annotation.JsonbNillable;
import jakarta.json.bind.annotation.JsonbNumberFormat;
import jakarta.json.bind.annotation.JsonbProperty;
import jakarta.json.bind.annotation.JsonbPropertyOrder;
import jakarta.json.bind.annotation.JsonbSubtype;
import jakarta.json.bind.annotation.JsonbTransient;
import jakarta.json.bind.annotation.JsonbTypeAdapter;
import jakarta.json.bind.annotation.JsonbTypeInfo;
import jakarta.json.bind.annotation.JsonbTypeSerializer;
import jakarta.json.bind.annotation.JsonbVisibility;
import jakarta.json.bind.config.PropertyVisibilityStrategy;
import jakarta.json.bind.serializer.JsonbSerializer;
import jakarta.json.bind.serializer.SerializationContext;
import jakarta.json.stream.JsonGenerator;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Beans that use each feature of JSON-B. */
public final class Dtos {
    static final Instant NOON = Instant.parse("2026-03-04T12:00:00.120Z");

    private Dtos() {}

    public record Line(String sku, int count, BigDecimal price) {
        public BigDecimal getTotal() {
            return price.multiply(BigDecimal.valueOf(count));
        }
    }

    public interface Labelled {
        default String getLabel() {
            return "label";
        }
    }

    public static class Base {
        public String zebra = "z";

        public String getOverridden() {
            return "base";
        }
    }

    public static class Derived extends Base implements Labelled {
        public static String shared = "static";
        public String apple = "a";
        public String missing;
        public Optional<String> empty = Optional.empty();
        public transient String temporary = "t";
        public String shadowed = "field";
        protected String internal = "i";

        String getShadowed() {
            return "getter";
        }

        public String getTemporary() {
            return temporary;
        }

        public String getURL() {
            return "url";
        }

        public boolean isPaid() {
            return true;
        }

        @Override
        public String getOverridden() {
            return "derived";
        }
    }

    public static class Renamed {
        @JsonbProperty("z_first")
        public int first = 1;

        @JsonbTransient
        public int skipped = 2;

        @JsonbNillable
        public String nothing;

        @JsonbProperty("a_last")
        public int getLast() {
            return 3;
        }

        @JsonbTransient
        public int getSkippedToo() {
            return 4;
        }
    }

    public record RenamedRecord(
            @JsonbProperty("b") int a,
            @JsonbProperty("a") int b,
            @JsonbTransient int c) {}

    @JsonbNillable
    @JsonbPropertyOrder({"c", "a"})
    public static class Ordered {
        public String a;
        public Optional<String> b = Optional.empty();

        @JsonbProperty("renamed")
        public int c = 3;

        @JsonbNillable(false)
        public String d;
    }

    @JsonbDateFormat(value = "d MMMM yyyy", locale = "fr")
    public static class Formatted {
        public LocalDate day = LocalDate.of(2026, 3, 4);
        public List<LocalDate> days = List.of(day);
        public Optional<LocalDate> maybe = Optional.of(day);
        public Date legacy = Date.from(NOON);
        public Line untouched = new Line("tea", 1, BigDecimal.ONE);

        @JsonbDateFormat("yyyy-MM-dd HH:mm")
        public Instant instant = NOON;

        @JsonbDateFormat(JsonbDateFormat.TIME_IN_MILLIS)
        public LocalDateTime millis = day.atStartOfDay();

        @JsonbNumberFormat(value = "#,##0.00", locale = "de")
        public double amount = 1234.5;
    }

    @JsonbTypeAdapter(MoneyAdapter.class)
    public record Money(long cents) {}

    public static class MoneyAdapter implements JsonbAdapter<Money, BigDecimal> {
        @Override
        public BigDecimal adaptToJson(Money money) {
            return BigDecimal.valueOf(money.cents(), 2);
        }

        @Override
        public Money adaptFromJson(BigDecimal amount) {
            return new Money(amount.movePointRight(2).longValueExact());
        }
    }

    public static class Initial implements JsonbAdapter<String, String> {
        @Override
        public String adaptToJson(String name) {
            return name.charAt(0) + ".";
        }

        @Override
        public String adaptFromJson(String initial) {
            return initial;
        }
    }

    public static class LineSerializer implements JsonbSerializer<Line> {
        @Override
        public void serialize(Line line, JsonGenerator json, SerializationContext context) {
            json.writeStartObject().write("what", line.sku()).writeNull("none");
            json.writeStartArray("numbers").write(line.count()).writeNull();
            json.writeStartObject().writeKey("deep").write(true).writeEnd().writeEnd();
            context.serialize("money", new Money(5), json);
            json.writeEnd();
        }
    }

    public static class Adapted {
        public Money price = new Money(1999);
        public List<Money> history = List.of(new Money(5));

        @JsonbTypeAdapter(Initial.class)
        public String name = "Ann";

        @JsonbTypeSerializer(LineSerializer.class)
        public Line line = new Line("tea", 2, BigDecimal.ONE);
    }

    public static class FieldsOnly implements PropertyVisibilityStrategy {
        @Override
        public boolean isVisible(Field field) {
            return true;
        }

        @Override
        public boolean isVisible(Method method) {
            return false;
        }
    }

    @JsonbVisibility(FieldsOnly.class)
    public static class ByField {
        private final int stored = 1;

        public int getStored() {
            return stored + 1;
        }

        public int getComputed() {
            return 3;
        }
    }

    @JsonbTypeInfo(@JsonbSubtype(alias = "animal", type = Animal.class))
    public interface Being {}

    @JsonbTypeInfo(key = "kind", value = @JsonbSubtype(alias = "dog", type = Dog.class))
    public interface Animal extends Being {}

    public static class Dog implements Animal {
        public int age = 3;
    }

    public enum Status {
        OPEN {
            @Override
            public String toString() {
                return "open";
            }
        },
        @JsonbProperty("done")
        CLOSED
    }

    public static class Keyed {
        public Map<Dog, String> owners = Map.of(new Dog(), "Ann");
    }

    public static class Box {
        public Object content;

        Box(Object content) {
            this.content = content;
        }
    }
}
