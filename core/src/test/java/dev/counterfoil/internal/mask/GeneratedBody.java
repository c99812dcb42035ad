package dev.counterfoil.internal.mask;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.node.TextNode;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;

/** A generated body and what masking must make of it. Each secret, and nothing else, contains {@link #MARK}. */
record GeneratedBody(String type, String text, String masked) {
    static final String MARK = "Zq";

    private record Field(String name, String value) {}

    static Arbitrary<GeneratedBody> any() {
        return Arbitraries.oneOf(json(), xml(), form(), multipart(), yaml(), printed());
    }

    static Arbitrary<GeneratedBody> json() {
        return Arbitraries.oneOf(
                nested(MaskedBody.JSON, GeneratedBody::object), nested(MaskedBody.JSON, GeneratedBody::patch));
    }

    private static Arbitrary<GeneratedBody> xml() {
        return nested("application/xml", GeneratedBody::elements);
    }

    private static Arbitrary<GeneratedBody> form() {
        return nested(MaskedBody.FORM, GeneratedBody::parameters);
    }

    private static Arbitrary<GeneratedBody> multipart() {
        return fields(values("\"\\<&=\n"))
                .map(fields -> of("multipart/form-data; boundary=b", fields, GeneratedBody::parts));
    }

    private static Arbitrary<GeneratedBody> yaml() {
        return fields(values("\"\\'#&<"))
                .map(fields -> of(
                        "application/yaml",
                        fields,
                        all -> all.stream()
                                .map(field -> "  " + field.name() + ": '"
                                        + field.value().replace("'", "''") + "'\n")
                                .collect(joining("", "item:\n", ""))));
    }

    private static Arbitrary<GeneratedBody> printed() {
        return fields(values("!@/"))
                .map(fields -> of(
                        "text/plain",
                        fields,
                        all -> all.stream()
                                .map(field -> field.name() + "=" + field.value())
                                .collect(joining(", ", "refused Login[", "] today"))));
    }

    /** Returns documents whose last field may hold another document. */
    private static Arbitrary<GeneratedBody> nested(String type, Function<List<Field>, String> format) {
        Arbitrary<List<Field>> fields = fields(values("\"\\'<>&%+{}[],;/\n\t"));
        Arbitrary<Function<List<Field>, String>> inner = Arbitraries.of(List.<Function<List<Field>, String>>of(
                all -> "",
                GeneratedBody::object,
                GeneratedBody::patch,
                GeneratedBody::elements,
                all -> "https://shop.example/?" + parameters(all)));
        return Combinators.combine(fields, fields, inner).as((outer, others, write) -> {
            Function<UnaryOperator<List<Field>>, String> text = change -> {
                List<Field> all = new ArrayList<>(change.apply(outer));
                all.add(new Field("payload", write.apply(change.apply(others))));
                return format.apply(all);
            };
            return new GeneratedBody(type, text.apply(all -> all), text.apply(GeneratedBody::hidden));
        });
    }

    private static GeneratedBody of(String type, List<Field> fields, Function<List<Field>, String> format) {
        return new GeneratedBody(type, format.apply(fields), format.apply(hidden(fields)));
    }

    private static List<Field> hidden(List<Field> fields) {
        return fields.stream()
                .map(field -> field.value().contains(MARK) ? new Field(field.name(), "***") : field)
                .toList();
    }

    private static Arbitrary<String> values(String punctuation) {
        return Arbitraries.strings()
                .withChars("dfg17 ø東" + punctuation)
                .ofMaxLength(6)
                .map(middle -> "1" + middle + "😀");
    }

    private static Arbitrary<List<Field>> fields(Arbitrary<String> values) {
        Arbitrary<String> open = Arbitraries.of("city", "shipping", "author", "tokenizer", "order_no");
        Arbitrary<String> secret = Arbitraries.of("password", "newPassword", "API_KEY", "pin", "x-auth-token", "cvv2");
        Arbitrary<String> plain =
                Arbitraries.strings().withChars("dfg17ø東").ofMinLength(1).ofMaxLength(6);
        return Arbitraries.oneOf(
                        Combinators.combine(open, plain).as(Field::new),
                        Combinators.combine(secret, values).as((name, value) -> new Field(name, MARK + value + MARK)))
                .list()
                .ofMinSize(1)
                .ofMaxSize(4);
    }

    private static String object(List<Field> fields) {
        return fields.stream()
                .map(field -> quoted(field.name()) + ": " + quoted(field.value()))
                .collect(joining(",", "{\"list\":[1.50,null,{", "}]}"));
    }

    private static String patch(List<Field> fields) {
        return fields.stream()
                .map(field -> "{\"value\":" + quoted(field.value()) + ",\"path\":\"/" + field.name() + "\"}")
                .collect(joining(",", "[", "]"));
    }

    private static String elements(List<Field> fields) {
        return fields.stream()
                .map(field ->
                        "<f %1$s=\"%2$s\"><n:%1$s>%2$s</n:%1$s></f>".formatted(field.name(), escaped(field.value())))
                .collect(joining("", "<list xmlns:n=\"urn:n\">", "</list>"));
    }

    private static String parameters(List<Field> fields) {
        return fields.stream()
                .map(field -> field.name() + "=" + URLEncoder.encode(field.value(), UTF_8))
                .collect(joining("&"));
    }

    private static String parts(List<Field> fields) {
        return fields.stream()
                .map(field -> "--b\r\nContent-Disposition: form-data; name=\"" + field.name() + "\"\r\n\r\n"
                        + field.value() + "\r\n")
                .collect(joining("", "", "--b--\r\n"));
    }

    private static String quoted(String text) {
        return TextNode.valueOf(text).toString();
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;");
    }
}
