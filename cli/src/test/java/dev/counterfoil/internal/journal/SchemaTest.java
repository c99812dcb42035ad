package dev.counterfoil.internal.journal;

import static dev.counterfoil.internal.journal.TestJournal.record;
import static dev.counterfoil.internal.journal.TestJournal.records;
import static org.assertj.core.api.Assertions.assertThat;

import dev.counterfoil.cli.internal.erase.ErasureScope;
import dev.counterfoil.internal.journal.chain.Statement;
import dev.counterfoil.internal.json.JsonValue;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

class SchemaTest {
    @RegisterExtension
    final Warnings warnings = new Warnings();

    @Test
    void everyKindOfLineButAnEnvelopeFitsTheRecordSchema(@TempDir Path home) throws IOException {
        TestJournal test = new TestJournal(home).signed().smallSegments().write(records(0, 10));
        try (Journal journal =
                test.with(JournalKeys.RETENTION_MAX_BYTES, "1KiB").open()) {
            journal.maintain();
            journal.append(List.of(record("hers", "alice", "r"), record("altered")), false);
        }
        Path newest = test.files().get(test.files().size() - 1);
        Files.writeString(newest, Files.readString(newest).replace("altered", "changed") + "torn");
        test.encrypted().write(records(10, 11)).erase(new ErasureScope.User("alice"));
        JsonValue schema;
        try (InputStream in = Journal.class.getResourceAsStream("/dev/counterfoil/record.schema.json")) {
            schema = JsonValue.parse(in.readAllBytes());
        }

        assertThat(test.read())
                .allSatisfy(record -> check(JsonValue.parse(record.utf8()), schema, record.json()))
                .map(record -> record.field("event.action").orElse("tombstone"))
                .contains(
                        Statement.CHECKPOINT,
                        Statement.RECOVERY,
                        Statement.DAMAGE,
                        Statement.RETENTION,
                        Statement.ERASURE,
                        "tombstone");
    }

    /** Applies the keywords that the schema uses for the fields that a journal writes. */
    private static void check(JsonValue value, JsonValue schema, String line) {
        schema.child("const").ifPresent(only -> assertThat(value).as(line).isEqualTo(only));
        schema.child("enum").ifPresent(any -> assertThat(value).as(line).isIn(((JsonValue.Items) any).items()));
        schema.child("pattern")
                .ifPresent(pattern -> assertThat(value.text()).as(line).matches(pattern.text()));
        schema.child("type")
                .ifPresent(type -> assertThat(value)
                        .as(line)
                        .isInstanceOf(
                                switch (type.text()) {
                                    case "object" -> JsonValue.Members.class;
                                    case "string" -> JsonValue.Text.class;
                                    default -> JsonValue.Literal.class;
                                }));
        schema.child("required")
                .ifPresent(names -> assertThat(((JsonValue.Items) names).items())
                        .as(line)
                        .allMatch(name -> value.child(name.text()).isPresent()));
        schema.child("properties")
                .ifPresent(known -> ((JsonValue.Members) value).members().forEach((name, member) -> {
                    assertThat(known.child(name)).as("%s in %s", name, line).isPresent();
                    check(member, known.child(name).orElseThrow(), line);
                }));
    }
}
