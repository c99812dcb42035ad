package dev.counterfoil.cli.internal.command;

import dev.counterfoil.cli.internal.source.MergedSources;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;

/** The file that {@code --out} names, or standard output. A file is for its owner only, and appears whole or not at all. */
record OutputFile(Path path) {
    /** What goes into the file, and what is to be known about it afterwards. */
    interface Content<T> {
        T writeTo(OutputStream out) throws IOException;
    }

    /** Finds a slip before the long read, and keeps the output from taking the place of evidence. */
    void check(List<Path> sources, CommandSpec spec) throws IOException {
        if (isStandardOutput()) {
            return;
        }
        if (Files.isDirectory(path)) {
            throw new ParameterException(spec.commandLine(), "--out names a directory, not a file: " + path);
        }
        if (!Files.isDirectory(folder(path))) {
            throw new NoSuchFileException(folder(path).toString());
        }
        for (Path source : sources) {
            boolean segment = Files.isDirectory(source) && path.toString().contains(".jsonl");
            if (segment
                    ? Files.isSameFile(source, folder(path))
                    : Files.exists(path) && Files.exists(source) && Files.isSameFile(source, path)) {
                throw new ParameterException(
                        spec.commandLine(), "--out would overwrite a source, or pass for part of one: " + path);
            }
        }
    }

    boolean isStandardOutput() {
        return MergedSources.isStandardInput(path);
    }

    <T> T write(Shell shell, Content<T> content) throws IOException {
        if (isStandardOutput()) {
            return content.writeTo(shell.out().stream());
        }
        if (Files.exists(path) && !Files.isRegularFile(path)) {
            return write(path, content);
        }
        Path target = Files.exists(path) ? path.toRealPath() : path;
        Path draft = Files.createTempFile(folder(target), ".counterfoil", ".tmp");
        try {
            T result = write(draft, content);
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            return result;
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static <T> T write(Path file, Content<T> content) throws IOException {
        try (OutputStream stream = Files.newOutputStream(file)) {
            return content.writeTo(stream);
        }
    }

    private static Path folder(Path file) {
        return file.toAbsolutePath().resolveSibling(".").normalize();
    }
}
