package dev.counterfoil.cli.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.counterfoil.cli.internal.query.TransactionOutcomes;
import dev.counterfoil.internal.json.Bytes;
import dev.counterfoil.internal.json.JsonWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Instant;
import java.util.Base64;
import java.util.List;

/**
 * The report, as one HTML file. Recorded text reaches it only as JSON in data blocks, which its script puts into text
 * nodes; its content security policy allows that script alone to run, and nothing to be loaded.
 *
 * @param filters as they were typed
 * @param notes what a reader must know about the figures
 * @param outcomes for the script to give to changes, since those may have been packed before their outcome was read
 */
public record Page(
        Instant written,
        List<SourceStatus> sources,
        List<String> filters,
        List<String> notes,
        TransactionOutcomes outcomes,
        ReportRequests requests) {
    private static final List<String> SCRIPTS =
            List.of("text.js", "charts.js", "list.js", "filter.js", "detail.js", "refusals.js", "page.js");
    private static final String DATA = "{{data}}";

    public void writeTo(OutputStream out) throws IOException {
        String style = resource("page.css");
        StringBuilder script = new StringBuilder();
        for (String name : SCRIPTS) {
            script.append(resource(name));
        }
        String html = resource("page.html")
                .replace("{{style-hash}}", sha256(style))
                .replace("{{script-hash}}", sha256(script.toString()))
                .replace("{{style}}", style)
                .replace("{{script}}", script);
        int data = html.indexOf(DATA);
        out.write(html.substring(0, data).getBytes(UTF_8));
        writeBlock("about", about(), out);
        for (RequestBatch.Packed batch : requests.batches()) {
            writeBlock("batch", batch.json(), out);
        }
        out.write(html.substring(data + DATA.length()).getBytes(UTF_8));
    }

    private Bytes about() {
        JsonWriter json = new JsonWriter(new Bytes(1024)).beginObject().field("written", written.toEpochMilli());
        json.name("sources").beginArray();
        sources.forEach(source -> source.writeTo(json));
        json.endArray().name("filters").beginArray();
        filters.forEach(json::string);
        json.endArray().name("notes").beginArray();
        notes.forEach(json::string);
        json.endArray().name("outcomes").beginObject();
        outcomes.byId().forEach(json::field);
        return json.endObject().endObject().bytes();
    }

    /** Only a {@code <} can end a script element or change how it is read, and JSON has another way to write one. */
    private static void writeBlock(String type, Bytes json, OutputStream out) throws IOException {
        String block = "<script type=\"application/json\" class=\"" + type + "\">"
                + json.toString().replace("<", "\\u003c") + "</script>\n";
        out.write(block.getBytes(UTF_8));
    }

    /** A browser hashes a script with its line ends normalised. */
    private static String resource(String name) throws IOException {
        try (InputStream in = requireNonNull(Page.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
        }
    }

    private static String sha256(String text) {
        try {
            return Base64.getEncoder()
                    .encodeToString(MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java runtime has SHA-256", e);
        }
    }
}
