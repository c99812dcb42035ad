package dev.counterfoil.cli.internal.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.counterfoil.cli.internal.text.Units;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A search by id sifts files in pieces, and must find what the plain reading of standard input finds. */
class SearchByIdTest {
    private final List<String> lines = new ArrayList<>(
            new ShopTraffic().requests(3000).stream().map(Object::toString).toList());

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"plain", "crlf", "gzip", "cut gzip"})
    void findsTheSameRecordsAndTheSameDamage(String form) throws IOException {
        for (int at = 0; at < lines.size(); at += 97) {
            String line = lines.get(at);
            lines.set(at, line.substring(0, at % line.length()) + "\"" + line.substring(at % line.length()));
            lines.add(
                    at,
                    RecordBuilder.http("e" + at, "GET", "/", 200)
                            .request("wanted")
                            .with("message", "é".repeat(at % 7 == 0 ? 150_000 : 1))
                            .toString());
        }
        byte[] content = encode(Run.text(lines), form);
        Path file = Files.write(folder.resolve("log"), content);

        Run sifted = Run.of("search", file, "--request=wanted", "-o", "json");

        Run plain = Run.fed(new ByteArrayInputStream(content), "search", "-", "--request=wanted", "-o", "json");
        assertThat(sifted.ids()).hasSizeGreaterThan(20).isEqualTo(plain.ids());
        assertThat(sifted.err()).contains("damaged").isEqualTo(plain.err().replace("standard input", file.toString()));
    }

    @Test
    void countsTheRecordsThatItLeftOut() throws IOException {
        Path file = Files.write(folder.resolve("log"), lines);

        assertThat(Run.of("search", file, "--trace=none").err())
                .isEqualTo("Nothing matches among " + Units.count(lines.size(), "record") + ".\n");
    }

    private static byte[] encode(String text, String form) throws IOException {
        if (!form.endsWith("gzip")) {
            return (form.equals("crlf") ? text.replace("\n", "\r\n") : text).getBytes(UTF_8);
        }
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(text.getBytes(UTF_8));
        }
        return Arrays.copyOf(packed.toByteArray(), form.equals("gzip") ? packed.size() : packed.size() * 2 / 3);
    }
}
