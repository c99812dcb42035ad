package dev.counterfoil.cli.internal.report;

import dev.counterfoil.cli.internal.text.Verdicts;
import dev.counterfoil.internal.journal.verify.Verdict;
import dev.counterfoil.internal.json.JsonWriter;
import org.jspecify.annotations.Nullable;

/**
 * Where a page's records come from, and how far they can be trusted.
 *
 * @param verdict null for a source that is not a journal
 */
public record Provenance(String source, @Nullable Verdict verdict) {

    void writeTo(JsonWriter json) {
        json.beginObject().field("source", source);
        if (verdict == null) {
            json.field("state", "unverified").field("headline", "Not verified, as it is not a journal directory.");
            json.name("lines").beginArray();
        } else {
            json.field("state", state(verdict));
            json.field("headline", Verdicts.headline(verdict));
            json.name("lines").beginArray();
            Verdicts.findings(verdict).forEach(json::string);
            verdict.chains().forEach(chain -> json.string(Verdicts.describe(chain)));
            verdict.unchecked().forEach(sentence -> json.string("Not checked: " + sentence));
        }
        json.endArray().endObject();
    }

    private static String state(Verdict verdict) {
        if (!verdict.intact()) {
            return "damaged";
        }
        if (!Verdicts.isSigned(verdict)) {
            return "intact";
        }
        return Verdicts.unsigned(verdict) > 0 ? "open" : "signed";
    }
}
