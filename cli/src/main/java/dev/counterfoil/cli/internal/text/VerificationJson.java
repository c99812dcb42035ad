package dev.counterfoil.cli.internal.text;

import dev.counterfoil.cli.internal.verify.Finding;
import dev.counterfoil.cli.internal.verify.Verification;
import dev.counterfoil.internal.json.Bytes;
import dev.counterfoil.internal.json.JsonWriter;
import dev.counterfoil.internal.record.Timestamps;
import java.time.Instant;
import java.util.List;
import java.util.Locale;

/** A verification as one JSON object, which {@code docs/command-line.md} documents for programs. */
public final class VerificationJson {
    private static final int VERSION = 1;

    private VerificationJson() {}

    public static String of(Verification verification, boolean strict) {
        JsonWriter json = new JsonWriter(new Bytes(4096)).beginObject().field("version", VERSION);
        json.field("result", word(verification.result())).name("strict").bool(strict);
        json.field("records", verification.records()).name("nodes").beginArray();
        verification.chains().forEach(chain -> node(json, chain, verification));
        json.endArray();
        findings(json, verification, "");
        json.field("omitted_findings", verification.omittedFindings())
                .name("not_checked")
                .beginArray();
        verification.unchecked().forEach(json::string);
        return json.endArray().endObject().bytes().toString();
    }

    private static void node(JsonWriter json, Verification.Chain chain, Verification verification) {
        Instant lastCheckpoint = chain.lastCheckpoint();
        json.beginObject()
                .field("node", chain.node())
                .field("journal", chain.journal())
                .field("result", word(chain.result()));
        json.field("first", chain.first()).field("last", chain.last()).field("records", chain.records());
        json.field("erased", chain.erased())
                .field("signed_through", chain.signedThrough())
                .field("ending", word(chain.ending()));
        json.field("last_checkpoint", lastCheckpoint == null ? null : Timestamps.format(lastCheckpoint));
        json.name("silences").beginArray();
        for (Verification.Silence silence : chain.silences()) {
            json.beginObject()
                    .field("from", Timestamps.format(silence.from()))
                    .field("to", Timestamps.format(silence.to()));
            json.field("cause", silence.cause()).endObject();
        }
        json.endArray();
        findings(json, verification, chain.journal());
        json.endObject();
    }

    private static void findings(JsonWriter json, Verification verification, String journal) {
        findings(json.name("findings"), verification.findings(), journal);
        findings(json.name("accepted"), verification.accepted(), journal);
    }

    private static void findings(JsonWriter json, List<Finding> findings, String journal) {
        json.beginArray();
        for (Finding finding : findings) {
            if (finding.journal().equals(journal)) {
                json.beginObject()
                        .field("kind", finding.kind().text())
                        .name("damage")
                        .bool(finding.kind().isDamage());
                json.field("source", finding.source())
                        .field("line", finding.line())
                        .field("detail", finding.detail());
                json.field("name", finding.name().isEmpty() ? null : finding.name())
                        .endObject();
            }
        }
        json.endArray();
    }

    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
