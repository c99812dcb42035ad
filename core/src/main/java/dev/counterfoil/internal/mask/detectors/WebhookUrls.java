package dev.counterfoil.internal.mask.detectors;

import dev.counterfoil.internal.mask.bytes.Ascii;
import dev.counterfoil.internal.mask.bytes.Keywords;
import dev.counterfoil.internal.mask.bytes.Reason;
import dev.counterfoil.internal.mask.names.ValueKind;
import dev.counterfoil.internal.mask.names.ValueKinds;
import dev.counterfoil.internal.mask.scan.Scan;
import dev.counterfoil.internal.mask.scan.SourceSyntax;
import java.util.List;

/** Finds the segments of a webhook's URL that let anyone post to it. The host and the ids before them stay. */
public final class WebhookUrls {
    private static final Reason REASON = Reason.shape("a webhook's URL");
    private static final String AFTER_PATH = "?#\"'<>()\\";
    private static final int LONGEST_LOOK_BACK = 64;
    private static final Keywords SEGMENTS_OF_ONE = Keywords.of("hook", "webhook", "incomingwebhook", "webhookb2");

    /** An API lists its hooks under these too, so a UUID after one is taken for an id. */
    private static final Keywords SEGMENTS_OF_MANY = Keywords.of("hooks", "webhooks");

    /** What stands before the key for IFTTT, PagerDuty and Healthchecks. */
    private static final List<String> BEFORE_A_KEY =
            List.of("/with/key/", "pagerduty.com/integration/", "hc-ping.com/");

    private WebhookUrls() {}

    /** Hides the keys in the URL in which the word "hook" ends at an index, and returns how far that was looked into. */
    public static int hide(Scan scan, int from, int afterHook, int to) {
        byte[] in = scan.in;
        int limit = Math.max(from, afterHook - LONGEST_LOOK_BACK);
        int start = afterHook;
        while (start > limit && (Ascii.isLetterOrDigit(in[start - 1]) || Ascii.isOneOf(in[start - 1], ".-"))) {
            start--;
        }
        int word = wordEnd(in, afterHook, to);
        if (word == to || in[word] != '/') {
            return word;
        }
        boolean host = Ascii.indexOf(in, start, word, '.') < word;
        boolean one = host || SEGMENTS_OF_ONE.has(in, start, word);
        if (!one && !SEGMENTS_OF_MANY.has(in, start, word)) {
            return word;
        }
        int last = Ascii.wordEnd(in, word, to, AFTER_PATH);
        boolean shortCodes = false;
        int end;
        for (int i = word + 1; i < last; i = end + 1) {
            end = Ascii.indexOf(in, i, last, '/');
            ValueKind kind = ValueKinds.of(in, i, end);
            boolean key = kind.compareTo(ValueKind.KEY) >= 0 || (one && kind == ValueKind.UUID);
            if (key
                    || scan.isCut(end)
                    || (host && end == last && kind == ValueKind.MIXED)
                    || (shortCodes && end > i && kind != ValueKind.NUMBER)) {
                scan.hide(i, end, SourceSyntax.PATH_SEGMENT, REASON);
            }
            shortCodes |= Ascii.is(in, i, end, "catch"); // Zapier
        }
        return last;
    }

    /** Returns whether the host or segment that goes on at an index ends in a slash. */
    static boolean isBeforeSlash(byte[] in, int from, int to) {
        int end = wordEnd(in, from, to);
        return end < to && in[end] == '/';
    }

    private static int wordEnd(byte[] in, int from, int to) {
        return Ascii.wordEnd(in, from, Math.min(to, from + LONGEST_LOOK_BACK), "/" + AFTER_PATH);
    }

    /** Returns whether a segment is the key in one of the paths that do not say "hook". */
    static boolean isKeySegment(byte[] in, int from, int segment) {
        if (segment == from || in[segment - 1] != '/') {
            return false;
        }
        int limit = Math.max(from, segment - LONGEST_LOOK_BACK);
        int i = segment - 1;
        for (int ids = 0; ids < 2; ids++) { // Slack: /services/T0000/B0000/
            do {
                i--;
            } while (i > limit && (Ascii.isUpperCase(in[i]) || Ascii.isDigit(in[i])));
            if (i < limit || in[i] != '/') {
                return followsKnownPath(in, from, segment);
            }
        }
        return in[i + 1] == 'T' && Ascii.endsWith(in, from, i, "/services");
    }

    private static boolean followsKnownPath(byte[] in, int from, int segment) {
        for (int k = 0; k < BEFORE_A_KEY.size(); k++) {
            if (Ascii.endsWith(in, from, segment, BEFORE_A_KEY.get(k))) {
                return true;
            }
        }
        return false;
    }

    /** Hides the segment that begins at an index if it is such a key. */
    public static void hideKeySegment(Scan scan, int from, int segment, int to) {
        if (isKeySegment(scan.in, from, segment)) {
            scan.hide(
                    segment, Ascii.wordEnd(scan.in, segment, to, "/" + AFTER_PATH), SourceSyntax.PATH_SEGMENT, REASON);
        }
    }
}
