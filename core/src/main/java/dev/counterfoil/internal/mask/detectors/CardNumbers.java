package dev.counterfoil.internal.mask.detectors;

import dev.counterfoil.internal.mask.bytes.Ascii;
import dev.counterfoil.internal.mask.bytes.Reason;
import dev.counterfoil.internal.mask.echoes.KnownSecrets;
import dev.counterfoil.internal.mask.names.FieldRule;
import dev.counterfoil.internal.mask.names.Meaning;
import dev.counterfoil.internal.mask.names.ValueKinds;
import dev.counterfoil.internal.mask.scan.Scan;
import dev.counterfoil.internal.mask.scan.SourceSyntax;
import java.util.HexFormat;

/** Finds payment card numbers: an issuer's prefix, one of that issuer's lengths, and the Luhn check. */
public final class CardNumbers {
    static final String SEPARATORS = " -.+";

    private static final Reason REASON = Reason.shape("a card number");
    private static final int MAX_DIGITS = 19;
    private static final int EAN_DIGITS = 13;
    private static final int LONGEST_PHONE_NUMBER = 15;
    private static final int LONGEST_LABEL = 40;
    private static final int MIN_DIGITS_WHEN_CUT = 5;
    private static final int MAX_WIDTH = 26;
    private static final int MAX_ID_WIDTH = 40;
    private static final int LENGTHS_16_TO_19 = 0b1111 << 16;

    private CardNumbers() {}

    /** Hides the card number that begins at {@code start}, if one does. {@code [from..to)} is the text around it. */
    public static void hide(Scan scan, int from, int start, int to) {
        byte[] in = scan.in;
        int lengths = beginsNumber(in, from, start) ? lengths(in, start) : 0;
        if (lengths == 0) {
            return;
        }
        byte[] digits = new byte[MAX_DIGITS];
        int count = 0;
        int length = 0;
        int end = start;
        int group = start;
        for (int groups = 1; ; groups++) {
            int groupEnd = Ascii.skipDigits(in, group, Math.min(to, group + MAX_DIGITS + 1));
            int size = groupEnd - group;
            if (size == 0 || count + size > MAX_DIGITS) {
                break;
            }
            System.arraycopy(in, group, digits, count, size);
            count += size;
            boolean decimal = groups == 2 && in[group - 1] == '.';
            if ((lengths & (1 << count)) != 0 && !decimal && passesLuhn(digits, count)) {
                length = count;
                end = groupEnd;
            }
            if (size < 3 || groupEnd == to || !Ascii.isOneOf(in[groupEnd], SEPARATORS)) {
                break;
            }
            group = groupEnd + 1;
        }
        if (length > 0
                && !isInIdentifier(in, from, start, end, to)
                && !isOtherNumber(scan, start, digits, length)
                && !Ibans.isInOne(in, from, start, end, to)) {
            scan.knownSecrets.add(in, start, end, KnownSecrets.Use.EVERYWHERE);
            scan.knownSecrets.add(digits, 0, length, KnownSecrets.Use.EVERYWHERE);
            scan.edits.add(start, end, scan.rules.style().concealCard(digits, length), REASON);
        }
    }

    /** Hides digits that run up to a cut and could have become a card number. */
    public static void hideCut(Scan scan, int from, int to) {
        byte[] in = scan.in;
        int start = to;
        int count = 0;
        for (int i = to - 1; i >= Math.max(from, to - MAX_WIDTH); i--) {
            if (Ascii.isDigit(in[i])) {
                count++;
            } else if (!Ascii.isOneOf(in[i], SEPARATORS)) {
                break;
            }
            if (count >= MIN_DIGITS_WHEN_CUT
                    && count <= MAX_DIGITS
                    && Ascii.skipDigits(in, i, i + 4) == i + 4
                    && beginsNumber(in, from, i)
                    && lengths(in, i) != 0) {
                start = i;
            }
        }
        if (start < to) {
            scan.hide(start, to, SourceSyntax.PLAIN, Reason.UNREADABLE);
        }
    }

    /** Returns whether a field's name makes a number of this many characters a barcode, or a phone or company number. */
    public static boolean isRuledOut(FieldRule name, int length) {
        return length < LONGEST_PHONE_NUMBER && name.is(Meaning.OTHER_NUMBER);
    }

    /** Tells the shortest card numbers from barcodes, and from phone and company numbers. */
    private static boolean isOtherNumber(Scan scan, int start, byte[] digits, int length) {
        byte[] in = scan.in;
        if (length > LONGEST_PHONE_NUMBER) {
            return false;
        }
        if (length == EAN_DIGITS && passesEanCheck(digits)) {
            return true; // No card of 13 digits is issued any more.
        }
        int plus = start;
        while (plus > Math.max(0, start - 4) && (Ascii.isDigit(in[plus - 1]) || in[plus - 1] == ' ')) {
            plus--;
        }
        // +49301234567890 and +49 301234567890, but not the space in pay+378282246310005
        if (plus > 0 && in[plus - 1] == '+' && (plus == 1 || !Ascii.isLetterOrDigit(in[plus - 2]))) {
            return length < LONGEST_PHONE_NUMBER;
        }
        return isRuledOut(nameBefore(scan, start), length);
    }

    /** Reads the name in {@code "siret":"}, {@code <Siret>} or {@code SIRET no.} before a number. It stands outside the value that is scanned. */
    private static FieldRule nameBefore(Scan scan, int number) {
        byte[] in = scan.in;
        int limit = Math.max(0, number - LONGEST_LABEL);
        int end = number;
        while (end > limit && Ascii.isOneOf(in[end - 1], " \"':=>#.[")) {
            end--;
        }
        int start = end;
        for (int spaces = 0; start > limit; start--) {
            byte b = in[start - 1];
            if (b == ' ' ? ++spaces == 2 : !Ascii.isLetterOrDigit(b) && b != '_' && b != '-') {
                break;
            }
        }
        return scan.rules.names().rule(in, start, end);
    }

    private static boolean passesEanCheck(byte[] digits) {
        int sum = 0;
        for (int k = 0; k < EAN_DIGITS; k++) {
            sum += (digits[k] - '0') * (k % 2 == 0 ? 1 : 3);
        }
        return sum % 10 == 0;
    }

    private static boolean beginsNumber(byte[] in, int from, int at) {
        boolean fraction = at - from >= 2 && in[at - 1] == '.' && Ascii.isDigit(in[at - 2]);
        return at == from || !(fraction || Ascii.isDigit(in[at - 1]));
    }

    /** Returns the lengths that are issued under the four digits at an index, one bit for each. */
    private static int lengths(byte[] in, int at) {
        int prefix = 0;
        for (int i = at; i < at + 4; i++) {
            prefix = prefix * 10 + in[i] - '0';
        }
        return switch (prefix / 100) {
            case 22 -> prefix <= 2204 ? LENGTHS_16_TO_19 : prefix >= 2221 ? 1 << 16 : 0; // Mir, Mastercard
            case 23, 24, 25, 26, 51, 52, 53, 54, 55 -> 1 << 16; // Mastercard
            case 27 -> prefix <= 2720 ? 1 << 16 : 0;
            case 34, 37 -> 1 << 15; // American Express
            case 30, 36, 38, 39 -> (1 << 14) | (1 << 16); // Diners Club
            case 35 -> prefix >= 3528 && prefix <= 3589 ? LENGTHS_16_TO_19 : 0; // JCB
            case 40, 41, 42, 43, 44, 45, 46, 47, 48, 49 -> (1 << 13) | (1 << 16) | (1 << 19); // Visa
            case 50, 56, 57, 58, 60, 62, 63, 64, 65, 67 -> LENGTHS_16_TO_19; // Maestro, Discover, UnionPay, RuPay
            default -> 0;
        };
    }

    private static boolean passesLuhn(byte[] digits, int count) {
        int sum = 0;
        for (int k = 0; k < count; k++) {
            int value = (digits[count - 1 - k] - '0') << (k & 1);
            sum += value > 9 ? value - 9 : value;
        }
        return sum % 10 == 0;
    }

    /** Returns whether digits are part of a UUID, a hash, a trace id or another hexadecimal id. */
    private static boolean isInIdentifier(byte[] in, int from, int start, int end, int to) {
        int left = start;
        while (left > Math.max(from, start - MAX_ID_WIDTH) && isHexOrDash(in[left - 1])) {
            left--;
        }
        int right = end;
        while (right < Math.min(to, end + MAX_ID_WIDTH) && isHexOrDash(in[right])) {
            right++;
        }
        int letters = 0;
        int run = 0;
        int longestRun = 0;
        for (int i = left; i < right; i++) {
            if (i <= start && end <= i + 36 && i + 36 <= right && ValueKinds.isUuid(in, i)) {
                return true;
            }
            letters += Ascii.isLetter(in[i]) ? 1 : 0;
            run = in[i] == '-' ? 0 : run + 1;
            longestRun = Math.max(longestRun, run);
        }
        return letters > 0 && (longestRun >= 24 || (longestRun == 16 && right - left == 16));
    }

    private static boolean isHexOrDash(byte b) {
        return b == '-' || HexFormat.isHexDigit(b);
    }
}
