package dev.counterfoil.internal.mask.detectors;

import dev.counterfoil.internal.mask.bytes.Ascii;
import dev.counterfoil.internal.mask.bytes.Reason;
import dev.counterfoil.internal.mask.scan.Scan;
import dev.counterfoil.internal.mask.scan.SourceSyntax;

/** Finds private keys in PEM. */
public final class PrivateKeys {
    private static final Reason REASON = Reason.shape("a PEM private key");
    private static final int LONGEST_PEM_LABEL = 48;

    private PrivateKeys() {}

    /** Hides the block whose "BEGIN" ends at an index if it is a private key, and returns where to go on. */
    public static int hide(Scan scan, int from, int afterBegin, int to) {
        byte[] in = scan.in;
        if (!Ascii.endsWith(in, from + 1, afterBegin, "begin")) {
            return afterBegin;
        }
        int labelEnd = Ascii.indexOf(in, afterBegin, Math.min(to, afterBegin + LONGEST_PEM_LABEL), '-');
        int start = afterBegin - " BEGIN".length();
        while (start > from && in[start - 1] == '-') {
            start--;
        }
        if (in[start] != '-' || Ascii.indexOf(in, afterBegin, labelEnd, "private") == labelEnd) {
            return afterBegin;
        }
        int end = labelEnd;
        while (end < to && !Ascii.startsWith(in, end, to, "---end") && !Ascii.startsWith(in, end, to, "--- end")) {
            end++;
        }
        end = Ascii.indexOf(in, Math.min(to, end + "---end".length()), to, '-');
        while (end < to && in[end] == '-' && !Ascii.startsWith(in, end, to, "-----begin")) {
            end++;
        }
        scan.hide(start, end, SourceSyntax.TEXT_TREE, REASON);
        return end;
    }
}
