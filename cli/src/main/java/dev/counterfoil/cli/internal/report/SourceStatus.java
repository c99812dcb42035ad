package dev.counterfoil.cli.internal.report;

import dev.counterfoil.cli.internal.text.VerificationText;
import dev.counterfoil.cli.internal.verify.Verification;
import dev.counterfoil.internal.json.JsonWriter;
import org.jspecify.annotations.Nullable;

/**
 * One source of a report, with the result of verifying it.
 *
 * @param verification null for a source that is not a journal
 */
public record SourceStatus(String source, @Nullable Verification verification) {

    void writeTo(JsonWriter json) {
        json.beginObject().field("source", source);
        if (verification == null) {
            json.field("state", "unverified").field("headline", "Not verified, as it is not a journal directory.");
            json.name("lines").beginArray();
        } else {
            json.field("state", state(verification));
            json.field("headline", VerificationText.headline(verification));
            json.name("lines").beginArray();
            VerificationText.findings(verification).forEach(json::string);
            verification.chains().forEach(chain -> json.string(VerificationText.describe(chain)));
            VerificationText.remarks(verification).forEach(json::string);
        }
        json.endArray().endObject();
    }

    private static String state(Verification verification) {
        if (!verification.intact()) {
            return "damaged";
        }
        if (!VerificationText.isSigned(verification)) {
            return "intact";
        }
        return VerificationText.unsigned(verification) > 0 ? "open" : "signed";
    }
}
