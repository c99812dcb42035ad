package dev.counterfoil.internal.delivery;

import dev.counterfoil.internal.config.Settings;
import dev.counterfoil.internal.mask.Masker;
import dev.counterfoil.internal.policy.Parts;
import dev.counterfoil.internal.policy.Severity;
import dev.counterfoil.internal.record.Draft;
import dev.counterfoil.internal.record.Kind;
import dev.counterfoil.internal.record.RecordContent;
import java.time.Instant;
import java.util.List;
import java.util.Map;

/** Makes drafts for tests that submit them to delivery directly. */
final class Drafts {
    private static final Masker MASKER = Masker.from(Settings.of(Map.of()));

    private Drafts() {}

    static Draft event(String id) {
        Draft.Heading heading = new Draft.Heading(
                Kind.EVENT, id, Instant.EPOCH, null, 0, null, null, null, Map.of(), null, null, List.of(), null);
        RecordContent event = new RecordContent.Event("test", null, null, MASKER);
        return new Draft(heading, event, null, Parts.DEFAULT, Severity.INFO, null, 1, Draft.Secrets.NONE);
    }
}
