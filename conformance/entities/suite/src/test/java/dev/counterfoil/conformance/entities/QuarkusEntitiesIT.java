package dev.counterfoil.conformance.entities;

import static org.assertj.core.api.Assertions.assertThat;

import dev.counterfoil.harness.Platform;
import org.junit.jupiter.api.Test;

class QuarkusEntitiesIT extends EntityCases {

    QuarkusEntitiesIT() {
        super(Platform.QUARKUS, "quarkus/target/quarkus-app/quarkus-run.jar");
    }

    @Test
    void panachesWaysAreRecorded() throws Exception {
        assertThat(post("/books/panache").show("event.action", "counterfoil.details.count", "counterfoil.transaction"))
                .containsExactly(
                        "Book.insert committed",
                        "Book.update committed",
                        "Book.bulk 1 committed",
                        "Book.bulk 1 committed");
    }

    @Test
    void aStatelessSessionHasItsOutcome() throws Exception {
        assertThat(post("/books/stateless").show("event.action", "counterfoil.transaction"))
                .containsExactly("Book.insert committed");
    }
}
