package dev.counterfoil.internal.mask;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.counterfoil.internal.config.Settings;
import dev.counterfoil.internal.diagnostics.Diagnostics;
import dev.counterfoil.internal.json.Bytes;
import dev.counterfoil.internal.mask.echoes.KnownSecrets;
import dev.counterfoil.internal.mask.formats.BodyState;
import dev.counterfoil.internal.mask.formats.RawBody;
import dev.counterfoil.internal.mask.paths.Position;
import java.util.Collection;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Hides the secrets in every kind of value that a record holds, and notes each among the given {@link KnownSecrets}. A
 * string in which nothing is hidden is returned itself. Immutable and thread-safe.
 */
public final class Masker {
    public static final String HIDDEN = "***";

    private static final Logger LOGGER = Logger.getLogger(Diagnostics.LOGGER);

    private final Rules rules;
    private final HeaderList allowedHeaders;
    private final HeaderList deniedHeaders;

    private Masker(Rules rules, HeaderList allowedHeaders, HeaderList deniedHeaders) {
        this.rules = rules;
        this.allowedHeaders = allowedHeaders;
        this.deniedHeaders = deniedHeaders;
    }

    /**
     * Reads the {@link MaskKeys}.
     *
     * @throws IllegalArgumentException naming the key, if a setting is not valid
     */
    public static Masker from(Settings settings) {
        return new Masker(
                Rules.from(settings),
                HeaderList.of(settings.get(MaskKeys.ALLOWED_HEADERS)),
                HeaderList.of(settings.get(MaskKeys.DENIED_HEADERS)));
    }

    /** Returns a masker that also hides these names, even if they are exempt. Keep it: it has caches to fill. */
    public Masker withNames(Collection<String> names) {
        return names.isEmpty() ? this : new Masker(rules.withNames(names), allowedHeaders, deniedHeaders);
    }

    public boolean hides(String name) {
        return rules.names().hides(name);
    }

    /** Returns what stands in for a hidden scalar, in the configured style. */
    public String conceal(String value, KnownSecrets knownSecrets) {
        knownSecrets.add(value);
        if (rules.style() instanceof Style.Hide) {
            return HIDDEN;
        }
        byte[] utf8 = value.getBytes(UTF_8);
        return rules.style().conceal(utf8, 0, utf8.length);
    }

    /** Masks free text by shape, along with any JSON, XML and URLs in it. */
    public String text(String text, KnownSecrets knownSecrets) {
        return isPlain(text) ? text : scanText(text, false, knownSecrets);
    }

    /** Masks at most the first {@code maxChars} of a text. The caller marks the cut. */
    public String text(String text, int maxChars, KnownSecrets knownSecrets) {
        if (text.length() <= maxChars) {
            return text(text, knownSecrets);
        }
        boolean splitsPair = maxChars > 0 && Character.isHighSurrogate(text.charAt(maxChars - 1));
        return scanText(text.substring(0, splitsPair ? maxChars - 1 : maxChars), true, knownSecrets);
    }

    public boolean recordsHeader(String lowerCaseName) {
        return (allowedHeaders.isEmpty() || allowedHeaders.contains(lowerCaseName))
                && !deniedHeaders.contains(lowerCaseName);
    }

    public String header(String lowerCaseName, String value, KnownSecrets knownSecrets) {
        return switch (lowerCaseName) {
            case "cookie", "cookie2" -> cookies(value, false, knownSecrets);
            case "set-cookie", "set-cookie2" -> cookies(value, true, knownSecrets);
            default -> hides(lowerCaseName) ? conceal(value, knownSecrets) : text(value, knownSecrets);
        };
    }

    public String query(String rawQuery, KnownSecrets knownSecrets) {
        Scan scan = scan(rawQuery, false, knownSecrets);
        Parameters.scan(scan, 0, scan.in.length, '&', rules.root());
        return scan.result(rawQuery);
    }

    /**
     * Masks a path's matrix parameters and shapes, and the segments whose variable in the route has a hidden name.
     *
     * @param route the template of the whole path; if the two do not line up, only its literal segments stay
     */
    public String path(String rawPath, @Nullable String route, KnownSecrets knownSecrets) {
        boolean secretRoute = route != null && UrlPath.namesASecret(route, rules.names());
        if (!secretRoute && isPlain(rawPath)) {
            return rawPath;
        }
        Scan scan = scan(rawPath, false, knownSecrets);
        UrlPath.scan(scan, scan.in.length, secretRoute ? route : null);
        return scan.result(rawPath);
    }

    /** Appends a body as masked UTF-8, or nothing if it is binary or undecodable. Never throws. */
    public BodyState body(RawBody body, KnownSecrets knownSecrets, Bytes out) {
        int mark = out.length();
        try {
            return Bodies.mask(rules, body, knownSecrets, out);
        } catch (RuntimeException e) {
            // Only the type: a message might quote the body.
            LOGGER.warning("A body is left out of its record, since masking it failed with "
                    + e.getClass().getName());
            out.length(mark);
            knownSecrets.overflow();
            return BodyState.UNDECODABLE;
        }
    }

    /** Returns the top of a tree of values. */
    public Position root() {
        return rules.root();
    }

    private boolean isPlain(String text) {
        return rules.patterns().isEmpty() && !Triggers.anyIn(text);
    }

    private String scanText(String text, boolean cut, KnownSecrets knownSecrets) {
        Scan scan = scan(text, cut, knownSecrets);
        TextScanner.scan(scan, 0, scan.in.length, rules.loose());
        return scan.result(text);
    }

    private String cookies(String value, boolean withAttributes, KnownSecrets knownSecrets) {
        Scan scan = scan(value, false, knownSecrets);
        Cookies.scan(scan, scan.in.length, withAttributes);
        return scan.result(value);
    }

    private Scan scan(String text, boolean cut, KnownSecrets knownSecrets) {
        byte[] utf8 = text.getBytes(UTF_8);
        return new Scan(rules, utf8, utf8.length, cut, knownSecrets);
    }
}
