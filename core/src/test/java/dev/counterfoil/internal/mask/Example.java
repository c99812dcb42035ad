package dev.counterfoil.internal.mask;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;

/**
 * A line of {@code masking-examples.txt}, which explains the notation.
 *
 * @param type its content type
 */
record Example(String type, String marked) {

    static List<Example> all() {
        List<Example> examples = new ArrayList<>();
        String type = "";
        for (String line : resource("/masking-examples.txt").lines().toList()) {
            if (line.startsWith("== ")) {
                type = line.substring(3);
            } else if (!line.isEmpty() && !line.startsWith("# ")) {
                examples.add(new Example(
                        type, line.replace("¶", "\r\n").replace("↵", "\n").replace("§", Masking.JWT)));
            }
        }
        return examples;
    }

    static String resource(String name) {
        try (InputStream in = Example.class.getResourceAsStream(name)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    String input() {
        return marked.replaceAll("(→[^»]*)?»|«", "");
    }

    String expected() {
        return marked.replaceAll("«[^»→]*→([^»]*)»", "$1").replaceAll("«[^»]*»", "***");
    }

    @Override
    public String toString() {
        return marked.replace("\r", "").replace('\n', '↵');
    }
}
