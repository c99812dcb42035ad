package dev.counterfoil.internal.capture.context;

import dev.counterfoil.internal.record.RecordEncoder;

/**
 * Shortens the application's text as it is captured, so that a draft's size is bounded. One character more than the
 * record allows is kept, from which masking knows that the text was cut.
 */
public final class TextLimits {
    private TextLimits() {}

    /** Returns what to keep of an action or a target. */
    public static String text(String text) {
        return justOver(RecordEncoder.MAX_TEXT, text);
    }

    /** Returns what to keep of a label's value or a subject. */
    static String label(String text) {
        return justOver(RecordEncoder.MAX_LABEL, text);
    }

    private static String justOver(int limit, String text) {
        return text.substring(0, Math.min(text.length(), limit + 1));
    }
}
