package dev.counterfoil.internal.journal.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** An empty file that asks a running writer for a checkpoint now, so that a reader need not wait for the interval. */
public final class CheckpointRequest {
    private static final String FILE = "checkpoint.request";

    private CheckpointRequest() {}

    /** Asks, if this account may write to the directory. The checkpoint comes in time without that. */
    public static void submit(Path directory) {
        try {
            PrivateFiles.create(directory.resolve(FILE));
        } catch (IOException e) {
            // It has been asked for already, or the reader has no right to ask.
        }
    }

    /** Removes the request, and returns whether there was one. */
    public static boolean take(Path directory) throws IOException {
        return Files.exists(directory.resolve(FILE)) && Files.deleteIfExists(directory.resolve(FILE));
    }
}
