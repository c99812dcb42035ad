package dev.counterfoil.internal.mask;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.counterfoil.internal.config.Settings;
import dev.counterfoil.internal.json.Bytes;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Hides secrets. Immutable and thread-safe. */
public final class Masker {
    public static final String HIDDEN = "***";

    private static final Pattern PAIR =
            Pattern.compile("([\\w%-]{1,80}+)\"?+ ?+[:=] ?+(?=(\"(?:[^\"\\\\]++|\\\\.)*+\"?+|[^\\s&,}]++))");

    private final List<String> names;

    private Masker(List<String> names) {
        this.names = names.stream().map(Masker::words).toList();
    }

    public static Masker from(Settings settings) {
        return new Masker(List.of(
                        "password",
                        "secret",
                        "token",
                        "api key",
                        "pin",
                        "cvv",
                        "authorization",
                        "cookie",
                        "card number"))
                .withNames(settings.get(MaskKeys.KEYS));
    }

    public Masker withNames(Collection<String> more) {
        List<String> all = new ArrayList<>(names);
        all.addAll(more);
        return more.isEmpty() ? this : new Masker(all);
    }

    public boolean hides(String name) {
        return names.stream().anyMatch(words(name)::contains);
    }

    public String conceal(String value, Echoes echoes) {
        echoes.add(value);
        return HIDDEN;
    }

    public String text(String text, Echoes echoes) {
        StringBuilder out = new StringBuilder();
        Matcher pair = PAIR.matcher(text);
        int copied = 0;
        while (pair.find()) {
            if (pair.start() >= copied && hides(pair.group(1))) {
                String quote = pair.group(2).startsWith("\"") ? "\"" : "";
                out.append(text, copied, pair.start(2)).append(quote);
                out.append(conceal(pair.group(2).replace("\"", ""), echoes)).append(quote);
                copied = pair.end(2);
            }
        }
        return copied == 0 ? text : out.append(text, copied, text.length()).toString();
    }

    public String text(String text, int maxChars, Echoes echoes) {
        return text(text.substring(0, Math.min(maxChars, text.length())), echoes);
    }

    public boolean recordsHeader(String lowerCaseName) {
        return true;
    }

    public String header(String lowerCaseName, String value, Echoes echoes) {
        return hides(lowerCaseName) ? conceal(value, echoes) : text(value, echoes);
    }

    public String query(String rawQuery, Echoes echoes) {
        return text(rawQuery, echoes);
    }

    public String path(String rawPath, @Nullable String route, Echoes echoes) {
        return text(rawPath, echoes);
    }

    public BodyState body(Body body, Echoes echoes, Bytes out) {
        out.append(text(new String(body.bytes(), 0, body.length(), UTF_8), echoes));
        return body.cut() ? BodyState.TRUNCATED : BodyState.COMPLETE;
    }

    public Position root() {
        return new Place(this, false);
    }

    private static String words(String name) {
        String spaced = name.replaceAll("(?<=[a-z])(?=[A-Z])|[^A-Za-z]++", " ");
        return " " + spaced.strip().toLowerCase(Locale.ROOT) + " ";
    }

    private record Place(Masker masker, boolean hidden) implements Position {
        @Override
        public Position member(String name) {
            return new Place(masker, hidden || masker.hides(name));
        }

        @Override
        public Position item() {
            return this;
        }

        @Override
        public boolean scalarAllowed() {
            return true;
        }
    }
}
