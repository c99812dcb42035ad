package dev.counterfoil.cli.internal.verify;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.counterfoil.internal.journal.chain.Link;
import dev.counterfoil.internal.journal.files.LineReader;
import dev.counterfoil.internal.journal.files.Segment;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Checkpoints that were kept outside the journal. They are trusted for where they were kept, so all that is taken from
 * one is the place that it names. That survives a log prefix, JSON escaping, a text format and reformatting.
 */
final class OutsideCheckpoints {
    private static final Pattern SEAL = Pattern.compile(
            "sequence\\\\*+\":([0-9]{1,18}),\\\\*+\"hash\\\\*+\":\\\\*+\"([0-9a-f]{16})\\.([0-9a-f]{64})\\.s\\\\*+\"");
    private static final Pattern MESSAGE = Pattern.compile(" \\[([0-9a-f]{16}):([0-9]{1,18}):([0-9a-f]{64})]");

    /** Says that a journal had this link at this number. */
    record Claim(Link link, Location where) {}

    private final List<Claim> claims = new ArrayList<>();

    /** Reads files of any text, gzipped if their names say so, each of which must hold a checkpoint. */
    OutsideCheckpoints(List<Path> files) throws IOException {
        for (Path file : files) {
            int before = claims.size();
            String source = file.toString();
            try (LineReader lines = new LineReader(Segment.open(file))) {
                while (lines.nextOrRest()) {
                    // Without its zero bytes, ASCII in UTF-16 reads like any other.
                    String text = new String(lines.bytes(), lines.from(), lines.to() - lines.from(), ISO_8859_1);
                    take(text.replace("\0", ""), new Location(source, lines.number()));
                }
            }
            if (claims.size() == before) {
                throw new IOException(file + " holds no journal checkpoint");
            }
        }
    }

    boolean isEmpty() {
        return claims.isEmpty();
    }

    /** Returns the claims about one journal, lowest number first. */
    Queue<Claim> about(long journal) {
        Queue<Claim> queue = new PriorityQueue<>(
                Comparator.comparingLong(claim -> claim.link().sequence()));
        claims.stream().filter(claim -> claim.link().journal() == journal).forEach(queue::add);
        return queue;
    }

    /** Reports the claims that concern none of the journals that were read. */
    void reportOthers(Collection<Long> journals, FindingCollector report) {
        List<Claim> others = claims.stream()
                .filter(claim -> !journals.contains(claim.link().journal()))
                .toList();
        if (claims.isEmpty()) {
            report.unchecked("No outside checkpoint was given, so records cut from the end would not show.");
        } else if (others.size() == claims.size()) {
            report.add(
                    Damage.REWRITTEN,
                    others.get(0).where(),
                    "no outside checkpoint is from this journal: it was replaced, or they are another node's");
        } else if (!others.isEmpty()) {
            report.unchecked(others.size() + " of the outside checkpoints are from other journals, such as "
                    + others.get(0).link().journalId()
                    + ". Unless those are other nodes', this journal has replaced one.");
        }
    }

    private void take(String text, Location where) {
        int before = claims.size();
        for (Matcher seal = SEAL.matcher(text); seal.find(); ) {
            add(seal.group(2), seal.group(1), seal.group(3), where);
        }
        if (claims.size() == before) {
            for (Matcher message = MESSAGE.matcher(text); message.find(); ) {
                add(message.group(1), message.group(2), message.group(3), where);
            }
        }
    }

    private void add(String journal, String sequence, String hash, Location where) {
        Link link = new Link(
                HexFormat.fromHexDigitsToLong(journal),
                Long.parseLong(sequence),
                HexFormat.of().parseHex(hash));
        claims.add(new Claim(link, where));
    }
}
