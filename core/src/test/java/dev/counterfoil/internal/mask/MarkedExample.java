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
record MarkedExample(String type, String marked) {

    static List<MarkedExample> all() {
        List<MarkedExample> examples = new ArrayList<>();
        String type = "";
        for (String line : resource("/masking-examples.txt").lines().toList()) {
            if (line.startsWith("== ")) {
                type = line.substring(3);
            } else if (!line.isEmpty() && !line.startsWith("# ")) {
                examples.add(new MarkedExample(
                        type,
                        line.replace("¶", "\r\n")
                                .replace("↵", "\n")
                                .replace("§", MaskedBody.JWT)
                                .replace("¤", MaskedBody.KEY)));
            }
        }
        return examples;
    }

    static String resource(String name) {
        try (InputStream in = MarkedExample.class.getResourceAsStream(name)) {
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
