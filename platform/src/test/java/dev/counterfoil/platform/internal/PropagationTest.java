package dev.counterfoil.platform.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.counterfoil.internal.capture.context.Scope;
import jakarta.enterprise.concurrent.spi.ThreadContextSnapshot;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PropagationTest {
    @Test
    void letsAContextualProxyBeSerialisedWithItsContext() throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(new JakartaPropagation().currentContext(Map.of()));
            out.writeObject(new JakartaPropagation());
            out.writeObject(new JakartaPropagation().clearedContext(Map.of()));
            out.writeObject(new MicroProfilePropagation().currentContext(Map.of()));
        }

        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
            ((ThreadContextSnapshot) in.readObject()).begin().endContext();
        }
        assertThat(Scope.current()).isNull();
    }
}
