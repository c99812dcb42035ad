package dev.counterfoil.cli.internal.text;

import dev.counterfoil.cli.internal.verify.Verification;
import java.util.ArrayList;
import java.util.List;

/** A verification in words, the same on the terminal and on the page. They are not escaped. */
public final class VerificationText {
    private VerificationText() {}

    public static String headline(Verification verdict) {
        String records = Units.count(verdict.records(), "record");
        if (!verdict.intact()) {
            long findings = verdict.findings().size() + verdict.omittedFindings();
            return "DAMAGED: " + Units.count(findings, "finding") + " in " + records + ".";
        }
        if (!isSigned(verdict)) {
            return "Intact: " + records + ", going by their hashes.";
        }
        long unsigned = unsigned(verdict);
        return "Intact: " + records + ", with valid signatures"
                + (unsigned == 0 ? "." : " for all but the newest " + Units.count(unsigned) + ".");
    }

    /** Returns whether a signature was checked in every chain. */
    public static boolean isSigned(Verification verdict) {
        return verdict.chains().stream().allMatch(chain -> chain.signedThrough() > 0);
    }

    /** Returns how many records come after the last signature that was checked. */
    public static long unsigned(Verification verdict) {
        return verdict.chains().stream()
                .mapToLong(chain -> chain.last() - Math.max(chain.first() - 1, chain.signedThrough()))
                .sum();
    }

    public static List<String> findings(Verification verdict) {
        List<String> findings = new ArrayList<>();
        verdict.findings().forEach(finding -> findings.add(finding.toString()));
        if (verdict.omittedFindings() > 0) {
            findings.add("… and " + Units.count(verdict.omittedFindings()) + " more");
        }
        return findings;
    }

    public static String describe(Verification.Chain chain) {
        return "Journal " + chain.journal()
                + (chain.node().isEmpty() ? "" : " of " + chain.node())
                + ": records " + chain.first() + " to " + chain.last()
                + (chain.erased() > 0 ? ", " + chain.erased() + " erased" : "")
                + (chain.signedThrough() > 0 ? ", signed through " + chain.signedThrough() : "")
                + (chain.intact() ? "" : ", DAMAGED");
    }
}
