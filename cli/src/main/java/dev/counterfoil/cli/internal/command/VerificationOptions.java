package dev.counterfoil.cli.internal.command;

import dev.counterfoil.cli.internal.export.ExportFormat;
import dev.counterfoil.cli.internal.keys.PublicKeys;
import dev.counterfoil.cli.internal.source.ByteCounter;
import dev.counterfoil.cli.internal.source.Decoding;
import dev.counterfoil.cli.internal.source.MergedSources;
import dev.counterfoil.cli.internal.verify.DumpVerifier;
import dev.counterfoil.cli.internal.verify.Expectations;
import dev.counterfoil.cli.internal.verify.ExportVerifier;
import dev.counterfoil.cli.internal.verify.JournalVerifier;
import dev.counterfoil.cli.internal.verify.Verification;
import dev.counterfoil.internal.journal.keys.KeyException;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say what a trail is verified against. */
final class VerificationOptions {
    @Option(
            names = "--public-key",
            paramLabel = "FILE",
            description = "Checks the signatures. Repeat it if the signing key has been replaced.")
    List<Path> publicKeys = new ArrayList<>();

    @Option(
            names = "--checkpoint",
            paramLabel = "FILE",
            description = "A checkpoint kept elsewhere, or a whole log with some. Shows whether the end was cut off.")
    List<Path> checkpoints = new ArrayList<>();

    @Option(names = "--strict", description = "Also fail on whatever the keys and checkpoints cannot vouch for.")
    boolean strict;

    @Option(
            names = "--accept",
            paramLabel = "NAME",
            split = ",",
            description = "Pass a finding whose cause you know, such as a crash, by the name in its brackets.")
    List<String> accepted = new ArrayList<>();

    @Option(
            names = "--expect-node",
            paramLabel = "NODE",
            split = ",",
            description = "Fail unless there is a journal of this node, or service/node.")
    List<String> nodes = new ArrayList<>();

    @Option(
            names = "--max-silence",
            paramLabel = "DURATION",
            description = "Fail if a journal has no checkpoint for longer, such as 10m.")
    @Nullable
    Duration maxSilence;

    boolean isGiven() {
        return !publicKeys.isEmpty() || !checkpoints.isEmpty();
    }

    Verification verifyJournals(List<Path> directories, Shell shell) throws IOException {
        return JournalVerifier.verify(directories, expectations(shell), shell.progress("Verifying"));
    }

    /** Verifies one export, or files that together are a dump. */
    Verification verifyFiles(List<Path> files, Shell shell) throws IOException {
        Expectations expectations = expectations(shell);
        ByteCounter counter = ByteCounter.of(files, shell.progress("Verifying"));
        try (DumpVerifier dump = new DumpVerifier(expectations)) {
            for (Path file : files) {
                boolean piped = MergedSources.isStandardInput(file);
                String name = piped ? "standard input" : file.toString();
                InputStream raw = piped ? shell.in() : Files.newInputStream(file);
                try (BufferedInputStream in = new BufferedInputStream(counter.counting(raw))) {
                    if (!ExportFormat.isExport(in)) {
                        dump.read(name, Decoding.toUtf8(in));
                    } else if (files.size() == 1) {
                        return ExportVerifier.verify(name, in, expectations);
                    } else {
                        throw new IOException("it is an export, which is verified by itself");
                    }
                } catch (IOException e) {
                    throw new IOException("Cannot read " + name + ": " + e.getMessage(), e);
                }
            }
            return dump.finish();
        }
    }

    private Expectations expectations(Shell shell) throws KeyException {
        // A finding that nothing can explain has the empty name.
        Set<String> names = accepted.stream().filter(name -> !name.isEmpty()).collect(Collectors.toSet());
        return new Expectations(
                PublicKeys.load(publicKeys), checkpoints, strict, names, nodes, maxSilence, shell.clock());
    }
}
