package dev.counterfoil.cli.internal.report;

import dev.counterfoil.cli.internal.text.VerificationText;
import dev.counterfoil.cli.internal.verify.Verification;
import dev.counterfoil.internal.json.JsonWriter;
import org.jspecify.annotations.Nullable;

/**
 * Where a page's records come from, and how far they can be trusted.
 *
 * @param verdict null for a source that is not a journal
 */
public record SourceStatus(String source, @Nullable Verification verdict) {

    void writeTo(JsonWriter json) {
        json.beginObject().field("source", source);
        if (verdict == null) {
            json.field("state", "unverified").field("headline", "Not verified, as it is not a journal directory.");
            json.name("lines").beginArray();
        } else {
            json.field("state", state(verdict));
            json.field("headline", VerificationText.headline(verdict));
            json.name("lines").beginArray();
            VerificationText.findings(verdict).forEach(json::string);
            verdict.chains().forEach(chain -> json.string(VerificationText.describe(chain)));
            VerificationText.remarks(verdict).forEach(json::string);
        }
        json.endArray().endObject();
    }

    private static String state(Verification verdict) {
        if (!verdict.intact()) {
            return "damaged";
        }
        if (!VerificationText.isSigned(verdict)) {
            return "intact";
        }
        return VerificationText.unsigned(verdict) > 0 ? "open" : "signed";
    }
}
