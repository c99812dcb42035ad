package dev.counterfoil.conformance.structure;

import static org.assertj.core.api.Assertions.assertThat;

import dev.counterfoil.AuditRecord;
import dev.counterfoil.harness.Project;
import dev.counterfoil.internal.json.JsonValue;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The reference describes every field of the record's schema, and no other. */
class RecordReferenceTest {
    private static final Pattern CODE = Pattern.compile("`([^`]+)`");

    @Test
    void listsTheFieldsOfTheSchema() throws IOException {
        JsonValue schema;
        try (InputStream file = AuditRecord.class.getResourceAsStream("record.schema.json")) {
            schema = JsonValue.parse(file.readAllBytes());
        }

        assertThat(documentedFields())
                .containsExactlyInAnyOrderElementsOf(fields("", schema, schema).toList());
    }

    private static Stream<String> fields(String path, JsonValue type, JsonValue schema) {
        JsonValue resolved = type.child("$ref")
                .flatMap(reference ->
                        schema.at(reference.text().substring("#/".length()).replace('/', '.')))
                .orElse(type);
        if (resolved.child("properties").orElse(null) instanceof JsonValue.Members properties) {
            return properties.members().entrySet().stream()
                    .flatMap(field -> fields(
                            path.isEmpty() ? field.getKey() : path + "." + field.getKey(), field.getValue(), schema));
        }
        return Stream.of(path);
    }

    /** Reads the table's first column, where {@code .id} after {@code user.name} stands for {@code user.id}. */
    private static List<String> documentedFields() throws IOException {
        List<String> rows = Files.readAllLines(Project.file("docs/records.md")).stream()
                .dropWhile(line -> !line.startsWith("| field |"))
                .takeWhile(line -> line.startsWith("|"))
                .toList();
        List<String> fields = new ArrayList<>();
        for (String row : rows) {
            for (MatchResult code :
                    CODE.matcher(row.split("\\|", -1)[1]).results().toList()) {
                String name = code.group(1);
                fields.add(name.startsWith(".") ? fields.get(fields.size() - 1).replaceFirst("\\.\\w+$", name) : name);
            }
        }
        return fields;
    }
}
