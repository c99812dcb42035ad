package dev.counterfoil.internal.capture.http;

import static org.assertj.core.api.Assertions.assertThat;

import dev.counterfoil.testing.OneShotList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class EntityInspectorTest {
    record Patient(String diagnosis) {}

    private final EntityInspector inspector =
            new EntityInspector(type -> type == Patient.class ? Set.of("diagnosis") : Set.of());

    @Test
    void consumesNoListBehindAWrapper() {
        Patient patient = new Patient("flu");
        List<Patient> rows = new OneShotList<>(List.of(patient));

        inspector.ofValue(Map.of("rows", Collections.unmodifiableList(rows), "page", rows.subList(0, 1)), null);

        assertThat(rows.iterator()).toIterable().containsExactly(patient);
    }

    @Test
    void findsTheItemsOfAWrappedOrSubclassedList() {
        class Ward extends ArrayList<Object> {
            private static final long serialVersionUID = 1;
        }
        Ward ward = new Ward();
        ward.add(new Patient("flu"));

        assertThat(inspector.ofValue(ward, null).names()).containsExactly("diagnosis");
        assertThat(inspector.ofValue(Collections.unmodifiableList(ward), null).names())
                .containsExactly("diagnosis");
    }

    @Test
    void hidesTheWholeBodyForAViewThatItCannotLookIntoUnlessItsItemsAreDeclared() {
        record Declared(List<Patient> patients) {}
        List<Patient> view = new OneShotList<>(List.of(new Patient("flu"))).subList(0, 1);

        assertThat(inspector.ofValue(view, view.getClass()).whole()).isTrue();
        assertThat(inspector
                        .ofValue(view, Declared.class.getRecordComponents()[0].getGenericType())
                        .whole())
                .isFalse();
    }
}
