package dev.counterfoil.internal.mask.detectors;

import dev.counterfoil.internal.mask.bytes.Ascii;
import dev.counterfoil.internal.mask.bytes.Reason;
import dev.counterfoil.internal.mask.names.PersonalData;
import dev.counterfoil.internal.mask.scan.Scan;
import dev.counterfoil.internal.mask.scan.SourceSyntax;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Finds the chosen kinds of personal data that have a shape: e-mail addresses, phone numbers, IBANs and IP addresses. */
public final class PersonalDataShapes {
    private static final Reason EMAIL = reason("an e-mail address");
    private static final Reason PHONE = reason("a phone number");
    private static final Reason IBAN = reason("an IBAN");
    private static final int LONGEST_LOCAL_PART = 64;
    private static final int FEWEST_PHONE_DIGITS = 8;
    private static final int MOST_PHONE_DIGITS = 15;
    private static final int WIDEST_NUMBER = 42;

    /** How numbers are written in North America without a country code; 0 stands for any digit. */
    private static final List<String> NATIONAL_FORMS =
            List.of("(000) 000-0000", "(000)000-0000", "000-000-0000", "000.000.0000");

    private PersonalDataShapes() {}

    public static void hide(Scan scan, int from, int to) {
        Set<PersonalData> kinds = scan.rules.personalData();
        if (kinds.contains(PersonalData.EMAIL)) {
            emailAddresses(scan, from, to);
        }
        if (kinds.contains(PersonalData.PHONE)) {
            phoneNumbers(scan, from, to);
        }
        if (kinds.contains(PersonalData.IBAN)) {
            ibans(scan, from, to);
        }
        if (kinds.contains(PersonalData.IP_ADDRESS)) {
            IpAddressMasking.hideAll(scan, from, to);
        }
    }

    private static void emailAddresses(Scan scan, int from, int to) {
        byte[] in = scan.in;
        for (int at = Ascii.indexOf(in, from, to, '@'); at < to; at = Ascii.indexOf(in, at + 1, to, '@')) {
            int start = at;
            while (start > Math.max(from, at - LONGEST_LOCAL_PART) && isInAddress(in[start - 1], "._%+-")) {
                start--;
            }
            int end = at + 1;
            int dot = at;
            for (; end < to && isInAddress(in[end], ".-"); end++) {
                dot = in[end] == '.' && end + 1 < to && isInAddress(in[end + 1], "") ? end : dot;
            }
            end -= in[end - 1] == '.' && !scan.isCut(end) ? 1 : 0;
            boolean domain = dot > at + 1 && end - dot > 2 && !Ascii.isDigit(in[dot + 1]); // Not react@18.2.10
            if (start < at && (domain || scan.isCut(end)) && !isUserOfUrl(in, from, start)) {
                scan.hide(start, end, SourceSyntax.PLAIN, EMAIL);
            }
        }
    }

    private static boolean isInAddress(byte b, String symbols) {
        return b < 0 || Ascii.isLetterOrDigit(b) || Ascii.isOneOf(b, symbols);
    }

    /** Knows {@code ssh://git@host.example} and {@code db://kim:secret@host.example}. */
    private static boolean isUserOfUrl(byte[] in, int from, int start) {
        int user = start;
        while (user > Math.max(from, start - LONGEST_LOCAL_PART) && isInAddress(in[user - 1], ":._-")) {
            user--;
        }
        return Ascii.endsWith(in, from, user, "://");
    }

    private static void phoneNumbers(Scan scan, int from, int to) {
        byte[] in = scan.in;
        for (int i = from; i < to; i++) {
            boolean mayBegin = in[i] == '+' || in[i] == '(' || Ascii.isDigit(in[i]);
            if (mayBegin && (i == from || !isInAddress(in[i - 1], "-.") || in[i - 1] < 0)) {
                int end = in[i] == '+' ? internationalEnd(scan, i, to) : nationalEnd(in, i, to);
                if (end > i) {
                    scan.hide(i, end, SourceSyntax.PLAIN, PHONE);
                    i = end;
                }
            }
        }
    }

    private static int internationalEnd(Scan scan, int plus, int to) {
        byte[] in = scan.in;
        int digits = 0;
        int end = plus + 1;
        for (int i = end; i < to && digits < MOST_PHONE_DIGITS; i++) {
            if (Ascii.isDigit(in[i])) {
                digits++;
                end = i + 1;
            } else if (digits == 0 || i - end >= 2 || !Ascii.isOneOf(in[i], " -./()")) {
                break;
            }
        }
        int dot = Ascii.indexOf(in, plus, end, '.');
        boolean amount = dot + 3 == end && Ascii.skipDigits(in, plus + 1, end) == dot; // +1234567.89
        boolean whole = digits >= FEWEST_PHONE_DIGITS && !amount && (end == to || !Ascii.isDigit(in[end]));
        return whole || (digits > 0 && scan.isCut(end)) ? end : plus;
    }

    private static int nationalEnd(byte[] in, int start, int to) {
        for (String form : NATIONAL_FORMS) {
            int i = start;
            while (i < to && i - start < form.length() && fits(in[i], form.charAt(i - start))) {
                i++;
            }
            if (i - start == form.length() && (i == to || !(Ascii.isLetterOrDigit(in[i]) || in[i] == '-'))) {
                return i;
            }
        }
        return start;
    }

    private static boolean fits(byte b, char form) {
        return form == '0' ? Ascii.isDigit(b) : b == form;
    }

    private static void ibans(Scan scan, int from, int to) {
        byte[] in = scan.in;
        for (int i = from; i < to; i++) {
            if (Ibans.mayBegin(in, from, i, to)) {
                int end = Ibans.end(in, i, to);
                if (end == i && scan.isCut(to) && to - i <= WIDEST_NUMBER) {
                    end = IntStream.range(i, to).allMatch(k -> isInAddress(in[k], " -")) ? to : i;
                }
                if (end > i) {
                    scan.hide(i, end, SourceSyntax.PLAIN, IBAN);
                    i = end;
                }
            }
        }
    }

    private static Reason reason(String description) {
        return new Reason(Reason.Rule.PERSONAL_DATA, "", description);
    }
}
