package dev.counterfoil.sink;

import static org.assertj.core.api.Assertions.assertThat;

import dev.counterfoil.AuditRecord;
import dev.counterfoil.harness.Project;
import dev.counterfoil.internal.json.JsonValue;
import dev.counterfoil.sink.fixture.Postgres;
import dev.counterfoil.sink.fixture.Records;
import dev.counterfoil.sink.fixture.SharedServers;
import dev.counterfoil.sink.fixture.Sinks;
import dev.counterfoil.sink.fixture.TestDatabase;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;

@ExtendWith(SharedServers.class)
class SinkDocsTest {
    @RegisterExtension
    final Sinks sinks = new Sinks();

    @Test
    void everyExampleQueryFindsItsRecord(Postgres postgres) throws Exception {
        TestDatabase database = postgres.newDatabase();
        sinks.open(database).write(List.of(Records.exchange(), Records.tombstone()));

        assertThat(block("sql").strip().split(";"))
                .hasSize(5)
                .allSatisfy(query -> assertThat(database.query(query)).hasSize(1));
    }

    @Test
    void theElasticsearchMappingNamesOnlyFieldsOfTheRecord() throws IOException {
        JsonValue schema;
        try (InputStream file = AuditRecord.class.getResourceAsStream("record.schema.json")) {
            schema = JsonValue.parse(file.readAllBytes());
        }
        var fields = (JsonValue.Members)
                JsonValue.parse(block("json")).at("mappings.properties").orElseThrow();

        assertThat(fields.members().keySet())
                .contains("counterfoil.arguments")
                .allMatch(field -> schema.at("properties." + field.replace(".", ".properties."))
                        .isPresent());
    }

    private static String block(String language) throws IOException {
        String page = Files.readString(Project.file("docs/sinks.md"));
        int start = page.indexOf('\n', page.indexOf("```" + language + "\n"));
        return page.substring(start, page.indexOf("```", start));
    }
}
