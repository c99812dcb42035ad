package dev.counterfoil.internal.record;

import static dev.counterfoil.internal.record.RecordEncoder.CUT;

import dev.counterfoil.internal.mask.Masker;
import dev.counterfoil.internal.mask.echoes.KnownSecrets;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Masks the fields of one record, and takes out of them the repeats of whatever it or its request has hidden. */
final class FieldMasker {
    private final KnownSecrets knownSecrets = new KnownSecrets();

    /** Begins with what a request had hidden. Its exchanges are masked here, unless another record had that done. */
    FieldMasker(Draft.Secrets request, HttpEncoder httpEncoder) {
        knownSecrets.addAll(request.values());
        for (ExchangeSecrets exchange : request.exchanges()) {
            knownSecrets.addAll(exchange.find(http -> {
                KnownSecrets found = new KnownSecrets();
                httpEncoder.mask(http, found);
                return found;
            }));
        }
    }

    KnownSecrets knownSecrets() {
        return knownSecrets;
    }

    /** Masks labels by their names and shapes. They may still hold repeats, since more secrets can yet be found. */
    Map<String, String> labels(Map<String, String> labels, Masker masker) {
        if (labels.isEmpty()) {
            return labels;
        }
        Map<String, String> masked = new LinkedHashMap<>(labels);
        masked.replaceAll((name, value) -> masker.hides(masker.rule(name), value)
                ? masker.conceal(value, knownSecrets)
                : byShape(value, RecordEncoder.MAX_LABEL, masker));
        return masked;
    }

    /** Masks and cuts text that is not searched for repeats, so that a client cannot blank it. */
    String byShape(String text, int max, Masker masker) {
        return text.length() <= max ? masker.text(text, knownSecrets) : masker.text(text, max, knownSecrets) + CUT;
    }

    /** Masks and cuts text, and takes the repeats out. */
    String text(String text, int max, Masker masker) {
        return withoutRepeats(byShape(text, max, masker));
    }

    /** Known secrets go first, while they are whole; what masking then finds may stand elsewhere in the text too. */
    @Nullable
    String errorText(@Nullable String text, int max, Masker masker) {
        return text == null ? null : knownSecrets.remove(byShape(knownSecrets.remove(text), max, masker));
    }

    /** Takes the repeats out of text that is masked already, and may end in the mark of a cut. */
    String withoutRepeats(String masked) {
        return masked.endsWith(CUT)
                ? knownSecrets.passedOn().remove(masked.substring(0, masked.length() - CUT.length()), true) + CUT
                : knownSecrets.passedOn().remove(masked, false);
    }

    /** Returns content whose snapshots no longer hold a secret that was passed on to them. */
    RecordContent withoutRepeats(RecordContent content) {
        if (content instanceof RecordContent.Invocation call) {
            return new RecordContent.Invocation(
                    call.templates(), withoutRepeats(call.arguments()), withoutRepeats(call.result()), call.masker());
        }
        if (content instanceof RecordContent.Event event) {
            return new RecordContent.Event(
                    event.action(), withoutRepeats(event.details()), withoutRepeats(event.changes()), event.masker());
        }
        return content;
    }

    private byte @Nullable [] withoutRepeats(byte @Nullable [] snapshot) {
        return snapshot == null ? null : knownSecrets.passedOn().removeFromSnapshot(snapshot);
    }
}
