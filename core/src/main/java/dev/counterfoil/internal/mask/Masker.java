package dev.counterfoil.internal.mask;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.counterfoil.internal.config.Settings;
import dev.counterfoil.internal.diagnostics.Diagnostics;
import dev.counterfoil.internal.json.Bytes;
import dev.counterfoil.internal.mask.bytes.Ascii;
import dev.counterfoil.internal.mask.bytes.Edits;
import dev.counterfoil.internal.mask.bytes.Reason;
import dev.counterfoil.internal.mask.detectors.CardNumbers;
import dev.counterfoil.internal.mask.detectors.IpAddressMasking;
import dev.counterfoil.internal.mask.detectors.Triggers;
import dev.counterfoil.internal.mask.echoes.KnownSecrets;
import dev.counterfoil.internal.mask.formats.BodyScanner;
import dev.counterfoil.internal.mask.formats.BodyState;
import dev.counterfoil.internal.mask.formats.CookieScanner;
import dev.counterfoil.internal.mask.formats.ParameterScanner;
import dev.counterfoil.internal.mask.formats.RawBody;
import dev.counterfoil.internal.mask.formats.TextScanner;
import dev.counterfoil.internal.mask.formats.UrlPathScanner;
import dev.counterfoil.internal.mask.names.FieldRule;
import dev.counterfoil.internal.mask.names.Meaning;
import dev.counterfoil.internal.mask.names.NameRules;
import dev.counterfoil.internal.mask.names.PersonalData;
import dev.counterfoil.internal.mask.names.ValueKind;
import dev.counterfoil.internal.mask.names.ValueKinds;
import dev.counterfoil.internal.mask.paths.FieldPosition;
import dev.counterfoil.internal.mask.paths.PathMatcherState;
import dev.counterfoil.internal.mask.paths.Position;
import dev.counterfoil.internal.mask.patterns.PatternParser;
import dev.counterfoil.internal.mask.scan.MaskRules;
import dev.counterfoil.internal.mask.scan.MaskStyle;
import dev.counterfoil.internal.mask.scan.Scan;
import java.util.Collection;
import java.util.Set;
import java.util.function.ObjIntConsumer;
import javax.crypto.spec.SecretKeySpec;
import org.jspecify.annotations.Nullable;

/**
 * Hides the secrets in every kind of value that a record holds, and notes each among the given {@link KnownSecrets}. A
 * string in which nothing is hidden is returned itself. Immutable and thread-safe.
 */
public final class Masker {
    public static final String HIDDEN = Edits.HIDDEN;

    private final MaskRules rules;
    private final Position root;
    private final HeaderList allowedHeaders;
    private final HeaderList deniedHeaders;

    private Masker(MaskRules rules, HeaderList allowedHeaders, HeaderList deniedHeaders) {
        this.rules = rules;
        this.root = new FieldPosition(rules.names(), rules.root(), FieldRule.NONE);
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
                rules(settings),
                HeaderList.of(settings.get(MaskKeys.ALLOWED_HEADERS)),
                HeaderList.of(settings.get(MaskKeys.DENIED_HEADERS)));
    }

    /** Returns a masker that also hides these names, even if they are exempt. Keep it: it has caches to fill. */
    public Masker withNames(Collection<String> names) {
        return names.isEmpty() ? this : new Masker(rules.withNames(names), allowedHeaders, deniedHeaders);
    }

    /** Returns a masker that also hides the variables which a GraphQL query passes as secrets. */
    public Masker withVariablesOf(String query) {
        Scan scan = scan(query, false, new KnownSecrets());
        TextScanner.scan(scan, 0, scan.length(), rules.loose());
        return withNames(scan.secretVariables());
    }

    /** Returns what a name hides of its value, wherever it stands. */
    public FieldRule rule(String name) {
        return rules.names().rule(name);
    }

    /** Returns whether a name is taken for a secret's where its value is not at hand. A count such as maxTokens is not. */
    public boolean hides(String name) {
        FieldRule rule = rule(name);
        return rule.is(Meaning.QUANTITY) ? rule.hides(ValueKind.WORDS) : rule.namesASecret();
    }

    /** Returns whether a rule hides a value that is text although it may spell a boolean, as a header's or a label's is. */
    public boolean hides(FieldRule rule, String value) {
        if (!rule.hidesAny() || rule.hidesAll()) {
            return rule.hidesAll();
        }
        byte[] utf8 = value.getBytes(UTF_8);
        return (rule.hidesAnyContent() && ValueKinds.hasContent(utf8, 0, utf8.length))
                || (rule.mayHide(utf8.length) && rule.hides(ValueKinds.of(utf8, 0, utf8.length)));
    }

    /** Returns a client's address as it is recorded: with its last part zeroed, if IP addresses are hidden. */
    public String clientAddress(String address) {
        return rules.personalData().contains(PersonalData.IP_ADDRESS) ? IpAddressMasking.withoutHost(address) : address;
    }

    /** Returns what stands in for a hidden scalar, in the configured style. */
    public String conceal(String value, KnownSecrets knownSecrets) {
        knownSecrets.add(value);
        if (rules.style() instanceof MaskStyle.Hide) {
            return HIDDEN;
        }
        byte[] utf8 = value.getBytes(UTF_8);
        return rules.style().conceal(utf8, 0, utf8.length);
    }

    /** Masks free text by shape, along with any JSON, XML and URLs in it. */
    public String text(String text, KnownSecrets knownSecrets) {
        return isPlain(text) ? text : scanText(text, false, knownSecrets);
    }

    /** Returns whether a field's name shows that its digits are no card's, and nothing else could hide them. */
    public boolean isOtherNumber(FieldRule name, CharSequence text) {
        return CardNumbers.isRuledOut(name, text.length())
                && !rules.readsAllText()
                && text.chars().allMatch(Ascii::isDigit);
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
            default -> {
                FieldRule rule = rule(lowerCaseName);
                boolean hidden = (rule.is(Meaning.HEADER) && rule.hidesAny()) || hides(rule, value);
                yield hidden ? conceal(value, knownSecrets) : text(value, knownSecrets);
            }
        };
    }

    public String query(String rawQuery, KnownSecrets knownSecrets) {
        return scan(rawQuery, false, knownSecrets)
                .run(scan -> ParameterScanner.scan(scan, 0, scan.length(), '&', rules.root()))
                .result(rawQuery);
    }

    /**
     * Masks a path's matrix parameters and shapes, and the segments whose variable in the route has a hidden name.
     *
     * @param route the template of the whole path; if the two do not line up, only its literal segments stay
     */
    public String path(String rawPath, @Nullable String route, KnownSecrets knownSecrets) {
        boolean secretRoute = route != null
                && UrlPathScanner.ruleOfVariables(route, rules.names()).hidesAny();
        if (!secretRoute && isPlain(rawPath)) {
            return rawPath;
        }
        Scan scan = scan(rawPath, false, knownSecrets);
        UrlPathScanner.scan(scan, scan.in.length, secretRoute ? route : null);
        return scan.result(rawPath);
    }

    /** Appends a body as masked UTF-8, or nothing if it is binary or undecodable. Never throws. */
    public BodyState body(RawBody body, KnownSecrets knownSecrets, Bytes out) {
        int mark = out.length();
        try {
            return BodyScanner.mask(rules, body, knownSecrets, out);
        } catch (RuntimeException e) {
            // Only the type: a message might quote the body.
            Diagnostics.warn("A body is left out of its record, since masking it failed with "
                    + e.getClass().getName() + ". Please report this as a fault of Counterfoil.");
            out.length(mark);
            knownSecrets.overflow();
            return BodyState.UNDECODABLE;
        }
    }

    /**
     * Appends a body as the record of a request would show it, which is also without the repeats of its own secrets.
     *
     * @param listener is told why each value was hidden and where in {@code out} it stands, from first to last
     */
    public BodyState explain(RawBody body, Bytes out, ObjIntConsumer<Reason> listener) {
        KnownSecrets secrets = new KnownSecrets();
        Bytes masked = new Bytes(body.length());
        Edits places = new Edits();
        MaskRules reporting = rules.withListener((reason, at) -> places.add(at, at, "", reason));
        BodyState state = new Masker(reporting, allowedHeaders, deniedHeaders).body(body, secrets, masked);
        Edits repeats = secrets.passedOn().findInBody(masked, state == BodyState.TRUNCATED);
        for (int k = 0; k < repeats.size(); k++) {
            places.add(
                    repeats.get(k).from(), repeats.get(k).to(), repeats.get(k).replacement(), Reason.ECHO);
        }
        if (masked.length() > 0) {
            places.apply(masked.array(), 0, masked.length(), out, listener);
        }
        return state;
    }

    /** Returns whether any setting depends on where in a tree a value stands. */
    public boolean hasPaths() {
        return rules.root().matters();
    }

    /** Returns the top of a tree of values. */
    public Position root() {
        return root;
    }

    static MaskRules rules(Settings settings) {
        Set<PersonalData> personalData = Set.copyOf(settings.get(MaskKeys.PERSONAL_DATA));
        PathMatcherState root =
                PathMatcherState.root(settings.get(MaskKeys.PATHS), settings.get(MaskKeys.ALLOWED_FIELDS));
        return new MaskRules(
                NameRules.of(
                        settings.get(MaskKeys.KEYS), settings.get(MaskKeys.EXEMPT_KEYS), personalData, Triggers::anyIn),
                root,
                root.embedded(),
                settings.get(MaskKeys.PATTERNS).stream()
                        .map(PatternParser::parse)
                        .toList(),
                personalData,
                style(settings),
                null);
    }

    private static MaskStyle style(Settings settings) {
        return switch (settings.get(MaskKeys.STYLE)) {
            case HIDE -> new MaskStyle.Hide();
            case LAST_FOUR -> new MaskStyle.LastFour();
            case HASH -> {
                String key = settings.find(MaskKeys.HASH_SECRET)
                        .orElseThrow(() -> new IllegalArgumentException(
                                MaskKeys.STYLE.name() + " is \"hash\", which needs " + MaskKeys.HASH_SECRET.name()));
                yield new MaskStyle.Hash(new SecretKeySpec(key.getBytes(UTF_8), "HmacSHA256"));
            }
        };
    }

    private boolean isPlain(String text) {
        return !rules.readsAllText() && !Triggers.anyIn(text);
    }

    private String scanText(String text, boolean cut, KnownSecrets knownSecrets) {
        return scan(text, cut, knownSecrets)
                .run(scan -> TextScanner.scan(scan, 0, scan.length(), rules.loose()))
                .result(text);
    }

    private String cookies(String value, boolean withAttributes, KnownSecrets knownSecrets) {
        Scan scan = scan(value, false, knownSecrets);
        CookieScanner.scan(scan, scan.in.length, withAttributes);
        return scan.result(value);
    }

    private Scan scan(String text, boolean cut, KnownSecrets knownSecrets) {
        byte[] utf8 = text.getBytes(UTF_8);
        return new Scan(rules, utf8, utf8.length, cut, knownSecrets);
    }
}
