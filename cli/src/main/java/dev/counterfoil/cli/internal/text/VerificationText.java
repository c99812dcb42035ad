package dev.counterfoil.cli.internal.text;

import dev.counterfoil.cli.internal.verify.Verification;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;

/** A verification in words, the same on the terminal and on the page. They are not escaped. */
public final class VerificationText {
    private static final int MAX_SILENCES = 20;

    private VerificationText() {}

    public static String headline(Verification verification) {
        String records = Units.count(verification.records(), "record");
        if (!verification.intact()) {
            long findings = verification.findings().size() + verification.omittedFindings();
            String counted = Units.count(findings, "finding") + " in " + records;
            return verification.result() == Verification.Result.DAMAGED
                    ? "DAMAGED: " + counted + "."
                    : "UNPROVEN: " + counted + ", but no damage shows.";
        }
        if (!isSigned(verification)) {
            return "Intact: " + records + ", going by their hashes.";
        }
        long unsigned = unsigned(verification);
        return "Intact: " + records + ", with valid signatures"
                + (unsigned == 0 ? "." : " for all but the newest " + Units.count(unsigned) + ".");
    }

    /** Returns whether a signature was checked in every chain. */
    public static boolean isSigned(Verification verification) {
        return verification.chains().stream().allMatch(chain -> chain.signedThrough() > 0);
    }

    /** Returns how many records come after the last signature that was checked. */
    public static long unsigned(Verification verification) {
        return verification.chains().stream()
                .mapToLong(chain -> chain.last() - Math.max(chain.first() - 1, chain.signedThrough()))
                .sum();
    }

    public static List<String> findings(Verification verification) {
        List<String> findings = new ArrayList<>();
        verification.findings().forEach(finding -> findings.add(finding.toString()));
        if (verification.omittedFindings() > 0) {
            findings.add("… and " + Units.count(verification.omittedFindings()) + " more");
        }
        if (verification.findings().stream().anyMatch(finding -> !finding.name().isEmpty())) {
            findings.add(
                    "If you know the cause of a finding, such as a crash or an archive, give the name in its brackets to --accept.");
        }
        return findings;
    }

    /** Returns what a reader must know although it fails nothing: accepted findings, silences, and what was not checked. */
    public static List<String> remarks(Verification verification) {
        List<String> remarks = new ArrayList<>();
        verification.accepted().forEach(finding -> remarks.add("Accepted: " + finding));
        for (Verification.Chain chain : verification.chains()) {
            List<Verification.Silence> silences = chain.silences();
            String whose = verification.chains().size() > 1 ? "journal " + chain.journal() + " " : "";
            if (silences.size() > MAX_SILENCES) {
                remarks.add("Silent: " + whose + "at " + Units.count(silences.size() - MAX_SILENCES, "earlier time")
                        + ", which --output json lists.");
            }
            for (Verification.Silence silence :
                    silences.subList(Math.max(0, silences.size() - MAX_SILENCES), silences.size())) {
                remarks.add("Silent: " + whose + "from " + second(silence.from()) + " to " + second(silence.to()) + " ("
                        + silence.cause() + ").");
            }
        }
        verification.unchecked().forEach(sentence -> remarks.add("Not checked: " + sentence));
        return remarks;
    }

    private static Instant second(Instant time) {
        return time.truncatedTo(ChronoUnit.SECONDS);
    }

    public static String describe(Verification.Chain chain) {
        return "Journal " + chain.journal()
                + (chain.node().isEmpty() ? "" : " of " + chain.node())
                + (chain.ending() == Verification.Ending.EXPORTED
                        ? ": " + chain.records() + " of records "
                        : ": records ")
                + chain.first() + " to " + chain.last()
                + (chain.erased() > 0 ? ", " + chain.erased() + " erased" : "")
                + (chain.signedThrough() > 0 ? ", signed through " + chain.signedThrough() : "")
                + (chain.ending() == Verification.Ending.UNSTOPPED ? ", no stop record" : "")
                + (chain.intact() ? "" : ", " + chain.result());
    }
}
