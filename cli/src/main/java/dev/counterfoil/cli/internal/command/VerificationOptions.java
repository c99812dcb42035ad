package dev.counterfoil.cli.internal.command;

import dev.counterfoil.cli.internal.source.Decoding;
import dev.counterfoil.cli.internal.source.MergedSources;
import dev.counterfoil.cli.internal.verify.DumpVerifier;
import dev.counterfoil.cli.internal.verify.JournalVerifier;
import dev.counterfoil.cli.internal.verify.Verification;
import dev.counterfoil.internal.journal.keys.PublicKeys;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** What a trail is verified against. */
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

    boolean isGiven() {
        return !publicKeys.isEmpty() || !checkpoints.isEmpty();
    }

    Verification verifyJournal(Path directory, Shell shell) throws IOException {
        try (ProgressLine progress = new ProgressLine(shell.err())) {
            return JournalVerifier.verify(directory, PublicKeys.load(publicKeys), checkpoints, progress);
        }
    }

    Verification verifyDump(List<Path> files, Shell shell) throws IOException {
        try (DumpVerifier verifier = new DumpVerifier(PublicKeys.load(publicKeys), checkpoints);
                ProgressLine progress = new ProgressLine(shell.err())) {
            for (Path file : files) {
                boolean piped = MergedSources.isStandardInput(file);
                String name = piped ? "standard input" : file.toString();
                InputStream in = piped ? shell.in() : Files.newInputStream(file);
                try (in) {
                    verifier.read(name, Decoding.toUtf8(progress.watching(in, piped ? 0 : Files.size(file))));
                } catch (IOException e) {
                    throw new IOException("Cannot read " + name + ": " + e.getMessage(), e);
                }
            }
            return verifier.finish();
        }
    }
}
