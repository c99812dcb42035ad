package dev.counterfoil.cli.internal.verify;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.counterfoil.internal.journal.chain.Link;
import dev.counterfoil.internal.journal.files.LineReader;
import dev.counterfoil.internal.journal.files.Segment;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Checkpoints that were kept outside the journal. They are trusted for where they were kept, so all that is taken from
 * one is the place that it names and its node. That survives a log prefix, JSON escaping, a text format and reformatting.
 */
final class OutsideCheckpoints {
    private static final String QUOTE = "\\\\*+\"";
    private static final String HASH = "hash':\\s*+'([0-9a-f]{16})\\.([0-9a-f]{64})\\.s'".replace("'", QUOTE);
    private static final String SEQUENCE = "sequence':\\s*+([0-9]{1,18}),\\s*+".replace("'", QUOTE);
    private static final Pattern SEAL = Pattern.compile(SEQUENCE + QUOTE + HASH);
    private static final Pattern HASH_ALONE = Pattern.compile(HASH);

    /** A line of indented JSON, on whose next line the seal goes on. */
    private static final Pattern SEQUENCE_ALONE = Pattern.compile("\\s*+\"" + SEQUENCE);

    private static final Pattern MESSAGE = Pattern.compile(" \\[(" + Link.PATTERN + ")]");
    private static final Pattern SERVICE =
            Pattern.compile("service':\\{'name':'([^\"\\\\]*+)','node':\\{'name':'([^\"\\\\]*+)'".replace("'", QUOTE));
    private static final Pattern NODE_IN_MESSAGE =
            Pattern.compile("Journal checkpoint of (.{1,500}?) \\[" + Link.PATTERN);

    /**
     * Says that a journal had this link at this number.
     *
     * @param statement the number of the statement that says so, which in its message names the link before its own
     */
    record Claim(Link link, long statement, Location where) {}

    private final Map<Long, List<Claim>> claims = new LinkedHashMap<>();
    private final Map<Long, Set<String>> nodes = new HashMap<>();
    private long count;

    /** Reads files of any text, gzipped if their names say so, each of which must hold a checkpoint. */
    OutsideCheckpoints(List<Path> files) throws IOException {
        for (Path file : files) {
            long before = count;
            String source = file.toString();
            try (LineReader lines = new LineReader(Segment.open(file))) {
                String begun = "";
                while (lines.nextOrRest()) {
                    // Without its zero bytes, ASCII in UTF-16 reads like any other.
                    String text =
                            new String(lines.bytes(), lines.from(), lines.to() - lines.from(), UTF_8).replace("\0", "");
                    take(begun + text, new Location(source, lines.number()));
                    begun = SEQUENCE_ALONE.matcher(text).matches() ? text : "";
                }
            }
            if (count == before) {
                throw new IOException(file + " holds no journal checkpoint");
            }
        }
        claims.values()
                .forEach(list ->
                        list.sort(Comparator.comparingLong(claim -> claim.link().sequence())));
    }

    boolean isEmpty() {
        return claims.isEmpty();
    }

    /** Returns the claims about one journal, lowest number first. */
    List<Claim> about(long journal) {
        return claims.getOrDefault(journal, List.of());
    }

    /**
     * Reports the claims that concern none of the journals that were read.
     *
     * @param everyNode whether those should be all there are, as in a dump. Else another node's is only in doubt.
     */
    void reportOthers(List<Verification.Chain> chains, boolean everyNode, FindingCollector findings) {
        Set<String> present = chains.stream().map(Verification.Chain::journal).collect(Collectors.toSet());
        Set<String> presentNodes = chains.stream().map(Verification.Chain::node).collect(Collectors.toSet());
        List<Claim> others = claims.values().stream()
                .map(list -> list.get(0))
                .filter(claim -> !present.contains(claim.link().journalId()))
                .toList();
        if (claims.isEmpty()) {
            findings.doubt(new Finding(
                    FindingKind.UNPROVEN,
                    new Location("--checkpoint", 0),
                    "No outside checkpoint was given, so records cut from the end would not show."));
        } else if (others.size() == claims.size()) {
            findings.add(new Finding(
                    FindingKind.REWRITTEN,
                    others.get(0).where(),
                    "no outside checkpoint is from this journal: it was replaced, or they are another node's"));
        } else {
            others.forEach(claim -> reportAbsent(claim, node -> everyNode || presentNodes.contains(node), findings));
        }
    }

    private void reportAbsent(Claim claim, Predicate<String> expected, FindingCollector findings) {
        String id = claim.link().journalId();
        Optional<String> node = nodes.getOrDefault(claim.link().journal(), Set.of()).stream()
                .filter(expected)
                .findFirst();
        Finding finding = new Finding(
                node.isPresent() ? FindingKind.ABSENT : FindingKind.UNPROVEN,
                claim.where().source(),
                claim.where().line(),
                node.isPresent()
                        ? node.get() + " wrote the journal " + id + ", which is not there"
                        : "The journal " + id
                                + " has outside checkpoints but is not there. Unless it is another node's, it was replaced.",
                "",
                "journal:" + id);
        if (node.isPresent()) {
            findings.add(finding);
        } else {
            findings.doubt(finding);
        }
    }

    private void take(String text, Location where) {
        long before = count;
        for (Matcher seal = SEAL.matcher(text); seal.find(); ) {
            Link link = Link.parse(seal.group(2) + ":" + seal.group(1) + ":" + seal.group(3));
            add(new Claim(link, link.sequence(), where), text, seal.end());
        }
        if (count == before) {
            List<Link> named = MESSAGE.matcher(text)
                    .results()
                    .map(found -> Link.parse(found.group(1)))
                    .toList();
            for (Link link : named) {
                add(new Claim(named.size() == 1 ? ownLink(link, text) : link, link.sequence() + 1, where), text, 0);
            }
        }
    }

    /**
     * Returns the link of the statement whose message names the link before it, if its hash is there, as it is in a record
     * whose members were reordered. Else the link before it is all that is known.
     */
    private static Link ownLink(Link previous, String text) {
        List<MatchResult> hashes = HASH_ALONE.matcher(text).results().toList();
        return hashes.size() == 1 && hashes.get(0).group(1).equals(previous.journalId())
                ? Link.parse(previous.journalId() + ":" + (previous.sequence() + 1) + ":"
                        + hashes.get(0).group(2))
                : previous;
    }

    private void add(Claim claim, String text, int from) {
        count++;
        claims.computeIfAbsent(claim.link().journal(), journal -> new ArrayList<>())
                .add(claim);
        Set<String> names = nodes.computeIfAbsent(claim.link().journal(), journal -> new LinkedHashSet<>());
        Matcher service = SERVICE.matcher(text);
        Matcher message = NODE_IN_MESSAGE.matcher(text);
        if (service.find(from)) {
            names.add(service.group(1) + "/" + service.group(2));
        } else if (message.find(from)) {
            names.add(message.group(1));
        }
    }
}
