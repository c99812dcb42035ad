package dev.counterfoil.internal.journal.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.counterfoil.internal.json.Bytes;
import dev.counterfoil.internal.json.JsonWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Records that a sink refused for good. Each is a file of two lines: the record as stored, and the reason. */
public final class SetAsideFiles {
    static final String FOLDER = "set-aside";

    private SetAsideFiles() {}

    public static void keep(Path directory, String sink, long sequence, byte[] line, String reason) throws IOException {
        Bytes note = new Bytes(128);
        new JsonWriter(note)
                .beginObject()
                .field("sink", sink)
                .field("reason", reason)
                .endObject();
        Path folder = PrivateFiles.createDirectories(directory.resolve(FOLDER));
        Path file = folder.resolve(String.format(Locale.ROOT, "%018d-%s.json", sequence, PrivateFiles.nameFor(sink)));
        Path prepared = PrivateFiles.prepare(file, out -> {
            out.write(line);
            out.write(("\n" + note + "\n").getBytes(UTF_8));
        });
        PrivateFiles.move(prepared, file);
    }

    /** Returns the files, oldest record first. */
    public static List<Path> list(Path directory) throws IOException {
        if (!Files.isDirectory(directory.resolve(FOLDER))) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(directory.resolve(FOLDER))) {
            return files.filter(Files::isRegularFile).sorted().toList();
        }
    }

    /** Deletes the file with a name, if it is one of these. */
    public static void delete(Path directory, String name) throws IOException {
        Path folder = directory.resolve(FOLDER);
        Path file = folder.resolve(name);
        if (folder.equals(file.getParent()) && Files.isRegularFile(file)) {
            Files.delete(file);
            PrivateFiles.syncDirectory(folder);
        }
    }
}
