package dev.counterfoil.internal.mask.detectors;

import dev.counterfoil.internal.mask.bytes.Ascii;

/** Finds international bank account numbers: a country, two check digits and the account, whole or in groups. */
final class Ibans {
    private static final int SHORTEST = 15;
    private static final int LONGEST = 34;
    private static final int WIDEST = 42;
    private static final int MODULUS = 97;

    /** The length of an IBAN in each country. One of that length counts even if it is mistyped. */
    private static final String LENGTHS = """
            AD24 AE23 AL28 AT20 AZ28 BA20 BE16 BG22 BH22 BR29 BY28 CH21 CR22 CY28 CZ24 DE22 DK18 DO28 EE20 EG29 ES24 FI18
            FO18 FR27 GB22 GE22 GI23 GL18 GR27 GT28 HR21 HU28 IE22 IL23 IQ23 IS26 IT27 JO30 KW30 KZ20 LB28 LI21 LT20 LU20
            LV21 MC27 MD24 ME22 MK19 MR27 MT31 MU30 NL18 NO15 PK24 PL28 PS29 PT25 QA29 RO24 RS22 SA24 SE24 SI19 SK24 SM27
            TN24 TR26 UA29 VA22 VG24 XK20""";

    private Ibans() {}

    /** Returns whether the two capitals and two digits that begin an IBAN stand at an index. */
    static boolean mayBegin(byte[] in, int from, int at, int to) {
        return at + 4 <= to
                && Ascii.isUpperCase(in[at])
                && Ascii.isUpperCase(in[at + 1])
                && Ascii.skipDigits(in, at + 2, at + 4) == at + 4
                && (at == from || !Ascii.isLetterOrDigit(in[at - 1]));
    }

    /** Returns the end of the longest IBAN that may begin at an index, or that index if there is none. */
    static int end(byte[] in, int start, int to) {
        int country = LENGTHS.indexOf(Ascii.string(in, start, start + 2));
        int length = country < 0 ? 0 : Integer.parseInt(LENGTHS, country + 2, country + 4, 10);
        int end = start;
        int count = 4;
        int account = 0;
        for (int i = start + 4; i < to && count < LONGEST; i++) {
            if (Ascii.isOneOf(in[i], " -") && count % 4 == 0 && Ascii.isLetterOrDigit(in[i - 1])) {
                continue;
            }
            if (!Ascii.isDigit(in[i]) && !Ascii.isUpperCase(in[i])) {
                break;
            }
            account = append(account, in[i]);
            if (++count >= SHORTEST && (i + 1 == to || !Ascii.isLetterOrDigit(in[i + 1]))) {
                int check = account;
                for (int k = start; k < start + 4; k++) {
                    check = append(check, in[k]);
                }
                end = check == 1 || count == length ? i + 1 : end;
            }
        }
        return end;
    }

    /** Returns whether the digits at {@code [start..end)} lie inside an IBAN. */
    static boolean isInOne(byte[] in, int from, int start, int end, int to) {
        for (int i = start - 2; i >= Math.max(from, end - WIDEST); i--) {
            if (mayBegin(in, from, i, to) && end(in, i, to) >= end) {
                return true;
            }
        }
        return false;
    }

    private static int append(int remainder, byte character) {
        return (Ascii.isDigit(character) ? remainder * 10 + character - '0' : remainder * 100 + character - 'A' + 10)
                % MODULUS;
    }
}
