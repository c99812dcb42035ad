package dev.counterfoil.cli.internal.verify;

import static dev.counterfoil.cli.internal.verify.JournalFindings.records;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.counterfoil.cli.internal.export.ExportFormat;
import dev.counterfoil.cli.internal.verify.Verification.Ending;
import dev.counterfoil.internal.journal.chain.Detail;
import dev.counterfoil.internal.journal.chain.Hashes;
import dev.counterfoil.internal.journal.chain.Line;
import dev.counterfoil.internal.journal.chain.LineForm;
import dev.counterfoil.internal.journal.chain.Link;
import dev.counterfoil.internal.journal.chain.Occasion;
import dev.counterfoil.internal.journal.chain.Statement;
import dev.counterfoil.internal.journal.files.LineReader;
import dev.counterfoil.internal.json.JsonValue;
import java.io.IOException;
import java.io.InputStream;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Verifies an export by itself. It holds one line at a time, and stops at the first that is out of order. */
public final class ExportVerifier {
    private final Expectations expectations;
    private final FindingCollector findings;
    private final Hashes hashes = new Hashes();
    private final Map<Long, Excerpt> journals = new LinkedHashMap<>();
    private @Nullable Excerpt current;
    private long records;

    private ExportVerifier(Expectations expectations) {
        this.expectations = expectations;
        findings = new FindingCollector(expectations);
    }

    /** Reads a stream to its end, and closes it. */
    public static Verification verify(String source, InputStream in, Expectations expectations) throws IOException {
        ExportVerifier verifier = new ExportVerifier(expectations);
        try (LineReader lines = new LineReader(in)) {
            try {
                verifier.read(source, lines);
            } catch (IllegalArgumentException e) {
                verifier.findings.add(new Finding(
                        FindingKind.ALTERED, new Location(source, lines.number()), String.valueOf(e.getMessage())));
            }
        }
        verifier.findings.unchecked(
                "An export cannot prove that no matching record was left out. Only the journal can.");
        if (!expectations.checkpoints().isEmpty()) {
            verifier.findings.unchecked("Outside checkpoints are not compared with an export.");
        }
        Location end = new Location(source, 0);
        return verifier.findings.finish(verifier.journals.values().stream()
                .map(journal -> journal.finish(end))
                .toList());
    }

    /** Throws an {@link IllegalArgumentException} that says what is wrong with the current line. */
    private void read(String source, LineReader lines) throws IOException {
        MessageDigest content = ExportFormat.newDigest();
        while (lines.next()) {
            if (ExportFormat.isTrailer(lines.bytes(), lines.from(), lines.to())) {
                requireCovered();
                require(
                        Arrays.equals(lines.copy(), ExportFormat.trailer(records, content)),
                        "the export is not as it was written");
                require(!lines.nextOrRest(), "this line was added after the export's end");
                return;
            }
            content.update(lines.bytes(), lines.from(), lines.to() - lines.from());
            content.update((byte) '\n');
            Location where = new Location(source, lines.number());
            Line line = Line.parse(lines);
            if (lines.number() == 1) {
                String version = parse(lines)
                        .at("counterfoil_export.version")
                        .map(JsonValue::text)
                        .orElse("");
                require(version.equals("" + ExportFormat.VERSION), "this release cannot verify this version of export");
            } else if (line != null) {
                excerpt().add(line, true, where);
                records++;
            } else {
                proof(parse(lines), where);
            }
        }
        throw new IllegalArgumentException("the export breaks off here");
    }

    private void proof(JsonValue line, Location where) {
        Optional<String> after = member(line, ExportFormat.AFTER);
        Optional<String> digests = member(line, ExportFormat.DIGESTS);
        if (after.isPresent()) {
            requireCovered();
            Link start = Link.parse(after.get());
            current = journals.computeIfAbsent(start.journal(), id -> new Excerpt(start));
            current.moveTo(start);
        } else if (digests.isPresent()) {
            require(digests.get().length() % (2 * Hashes.BYTES) == 0, "these are not whole digests");
            for (int at = 0; at < digests.get().length(); at += 2 * Hashes.BYTES) {
                excerpt().skip(HexFormat.of().parseHex(digests.get(), at, at + 2 * Hashes.BYTES));
            }
        } else {
            Line statement =
                    Line.parse(member(line, ExportFormat.STATEMENT).orElse("").getBytes(UTF_8));
            if (statement == null || statement.form() != LineForm.STATEMENT) {
                throw new IllegalArgumentException("this is neither a record nor its proof");
            }
            excerpt().add(statement, false, where);
        }
    }

    /** Returns a proof's member only if the line has nothing else, which a reader might take for proved. */
    private static Optional<String> member(JsonValue line, String name) {
        return only(line, ExportFormat.PROOF)
                .flatMap(proof -> only(proof, name))
                .map(JsonValue::text);
    }

    private static Optional<JsonValue> only(JsonValue value, String name) {
        return value instanceof JsonValue.Members object && object.members().size() == 1
                ? object.child(name)
                : Optional.empty();
    }

    private static JsonValue parse(LineReader lines) {
        try {
            return JsonValue.parse(lines.copy());
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("this line is not JSON", e);
        }
    }

    private Excerpt excerpt() {
        if (current == null) {
            throw new IllegalArgumentException("nothing says where in the chain this line stands");
        }
        return current;
    }

    private void requireCovered() {
        if (current != null && current.uncoveredFrom > 0) {
            throw new IllegalArgumentException("no signed checkpoint follows record " + current.uncoveredFrom);
        }
    }

    private static void require(boolean condition, String otherwise) {
        if (!condition) {
            throw new IllegalArgumentException(otherwise);
        }
    }

    /** What an export has of one journal. */
    private final class Excerpt {
        private final JournalFindings own = new JournalFindings(findings, false);
        private final SignatureCheck signatures = new SignatureCheck(expectations.keys(), own);
        private Link link;
        private long first;
        private long last;
        private long count;

        /** The first record that still waits for its statement, or zero. */
        private long uncoveredFrom;

        Excerpt(Link start) {
            own.identify(start);
            link = start;
        }

        void moveTo(Link start) {
            require(start.sequence() >= link.sequence(), "these records have come before");
            link = start;
        }

        void skip(byte[] digest) {
            link = hashes.next(link, digest);
        }

        void add(Line line, boolean exported, Location where) {
            if (line.form() == LineForm.TOMBSTONE || !hashes.follows(link, line)) {
                throw new IllegalArgumentException(Finding.hashMismatch(line.sequence(), line));
            }
            link = line.link();
            if (exported) {
                first = count++ == 0 ? line.sequence() : first;
                last = line.sequence();
                uncoveredFrom = uncoveredFrom == 0 ? last : uncoveredFrom;
            }
            Statement statement = Statement.read(line);
            if (statement != null
                    && signatures.accept(statement, where)
                    && (statement.isSigned() || expectations.keys().isEmpty())) {
                own.name(statement.origin(), statement.sequence());
                cover(statement, where);
            }
        }

        /** A writer vouches only for what it wrote itself. */
        private void cover(Statement statement, Location where) {
            boolean beginsRun = statement.is(Statement.RECOVERY) || statement.is(Occasion.START);
            long since = beginsRun ? statement.sequence() : statement.number(Detail.SINCE);
            if (uncoveredFrom > 0 && uncoveredFrom < since) {
                boolean crash = statement.is(Statement.RECOVERY);
                own.doubt(
                        crash ? FindingKind.CRASH : FindingKind.UNPROVEN,
                        where,
                        "A later run of the application signed " + records(uncoveredFrom, Math.min(last, since - 1))
                                + " as it found them, at " + statement.line().timestamp() + ".",
                        crash ? own.nameOf("crash", statement.number(Detail.COVERED)) : "");
            }
            uncoveredFrom = 0;
        }

        Verification.Chain finish(Location end) {
            if (expectations.keys().isEmpty()) {
                own.doubt(end, "No public key was given, so records that were altered and linked anew would not show.");
            }
            // A line that stops the reading leaves no journal of the export proved.
            Verification.Result result = findings.isDamaged() ? Verification.Result.DAMAGED : own.result();
            return new Verification.Chain(
                    own.journal(),
                    own.node(),
                    first,
                    last,
                    count,
                    0,
                    Math.min(last, signatures.signedThrough()),
                    Ending.EXPORTED,
                    null,
                    List.of(),
                    result);
        }
    }
}
