package dev.counterfoil.internal.snapshot;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import dev.counterfoil.Masked;
import jakarta.json.bind.annotation.JsonbCreator;
import jakarta.json.bind.annotation.JsonbProperty;
import jakarta.json.bind.annotation.JsonbSubtype;
import jakarta.json.bind.annotation.JsonbTypeInfo;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

@SuppressWarnings({"UnusedMethod", "UnusedVariable", "EffectivelyPrivate"}) // The fixtures are read by reflection.
class MaskedNamesTest {
    record Account(@Masked @JsonbProperty("account_no") String iban, String bank, Account previous) {}

    @Masked
    record Diagnosis(String code, String text) {}

    static class Page<T> {
        public List<T> items;
        public int total;
    }

    @Test
    void givesEveryNameOfAMaskedProperty() {
        class Form {
            @Masked
            @JsonProperty("dob")
            @JsonAlias({"born", "birthday"})
            String birthDate;

            @JsonbProperty("date_in")
            public void setBirthDate(String birthDate) {
                this.birthDate = birthDate;
            }
        }
        assertThat(names(Form.class)).containsExactlyInAnyOrder("birthDate", "dob", "born", "birthday", "date_in");
    }

    @Test
    void followsGenericsArraysAndCycles() throws Exception {
        class Holder {
            public Optional<Map<String, ? extends Page<Account[]>[]>> deep;
        }
        assertThat(names(Holder.class.getField("deep").getGenericType())).containsExactly("account_no", "iban");
    }

    @Test
    void namesThePropertyThatHoldsAMaskedType() {
        class Diagnoses extends Page<Diagnosis> {
            public Diagnosis[] earlier;
        }
        assertThat(names(Diagnoses.class)).containsExactly("earlier", "items");
    }

    @Test
    void namesEveryPropertyOfAMaskedEntity() {
        assertThat(names(Diagnosis[].class)).containsExactly("code", "text");
    }

    static final class Created {
        final String hidden;

        @JsonbCreator
        Created(@Masked @JsonbProperty("answer") String hidden) {
            this.hidden = hidden;
        }
    }

    @Test
    void readsACreatorsParameters() {
        assertThat(names(Created.class)).contains("answer");
    }

    sealed interface Means {}

    record Cheque(@Masked String serial) implements Means {}

    @JsonbTypeInfo(@JsonbSubtype(alias = "voucher", type = Voucher.class))
    @JsonSubTypes(@JsonSubTypes.Type(Coupon.class))
    interface Discount {}

    record Voucher(@Masked String code) implements Discount {}

    record Coupon(@Masked String stamp) implements Discount {}

    @Test
    void followsDeclaredSubtypes() {
        record Payment(Means means, Discount discount) {}
        assertThat(names(Payment.class)).containsExactly("code", "serial", "stamp");
    }

    @Test
    void findsNoneInPlainOrSelfBoundedTypes() {
        class Sorted<T extends Comparable<T>> {
            public T first;
        }
        assertThat(names(Sorted.class)).isEmpty();
        assertThat(names(String.class)).isEmpty();
        assertThat(names(void.class)).isEmpty();
    }

    private static Set<String> names(Type type) {
        return SnapshotFixture.with().snapshots.maskedNames(type, name -> false);
    }
}
