package dev.counterfoil.internal.mask;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.counterfoil.internal.config.Settings;
import dev.counterfoil.internal.json.Bytes;
import dev.counterfoil.internal.mask.echoes.KnownSecrets;
import dev.counterfoil.internal.mask.formats.BodyState;
import dev.counterfoil.internal.mask.formats.RawBody;
import java.util.HashMap;
import java.util.Map;

/** The result of masking one body. */
record MaskedBody(BodyState state, String text, KnownSecrets echoes) {
    static final Masker DEFAULT = masker();
    static final int LIMIT = 16_384;
    static final String JSON = "application/json";
    static final String FORM = "application/x-www-form-urlencoded";
    static final String SECRET = "Xk29plum";
    static final String KEY = "Xk29plumQz7wR4tYb8NcLm2Vd6HsJf9A";
    static final String JWT = "eyJhbGciOiJIUzI1NiJ9.eyJzdWIiOiJraW0ifQ.c2lnbmF0dXJlLW9mLWtpbQ";

    /** Takes the keys under {@code counterfoil.mask.}, each followed by its value. */
    static Masker masker(String... settings) {
        return Masker.from(settings(settings));
    }

    static Settings settings(String... settings) {
        Map<String, String> values = new HashMap<>();
        for (int k = 0; k < settings.length; k += 2) {
            values.put("counterfoil.mask." + settings[k], settings[k + 1]);
        }
        return Settings.of(values);
    }

    static MaskedBody of(Masker masker, RawBody body) {
        KnownSecrets echoes = new KnownSecrets();
        Bytes out = new Bytes(16);
        return new MaskedBody(masker.body(body, echoes, out), out.toString(), echoes);
    }

    static MaskedBody of(String type, byte[] bytes) {
        return of(DEFAULT, new RawBody(bytes, bytes.length, false, type, null, LIMIT));
    }

    static MaskedBody of(Masker masker, String type, String text) {
        byte[] bytes = text.getBytes(UTF_8);
        return of(masker, new RawBody(bytes, bytes.length, false, type, null, LIMIT));
    }

    static String body(String type, String text) {
        return of(DEFAULT, type, text).text();
    }

    static String text(String text) {
        return DEFAULT.text(text, new KnownSecrets());
    }
}
