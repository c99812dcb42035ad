package dev.counterfoil.benchmarks;

import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Documents that are measured together, and make one row of a table. */
record DocumentSet(String title, List<Document> documents) {
    /** A body and its content type. */
    @SuppressWarnings("ArrayRecordComponent") // Only sent, never compared.
    record Document(byte[] bytes, String type) {}

    static DocumentSet order(int bytes) {
        return new DocumentSet(
                "Order, " + bytes / 1024 + " KiB",
                List.of(new Document(Orders.json(bytes, false), MediaType.APPLICATION_JSON)));
    }

    /** Returns a set for each folder, at any depth, that holds {@code .json} or {@code .xml} files. */
    static List<DocumentSet> under(Path root) throws IOException {
        if (!Files.isDirectory(root)) {
            throw new IllegalArgumentException(root + " is not a folder");
        }
        Map<Path, List<Document>> folders = new TreeMap<>();
        try (Stream<Path> files = Files.walk(root.toRealPath())) {
            for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                boolean xml = file.toString().endsWith(".xml");
                if (xml || file.toString().endsWith(".json")) {
                    folders.computeIfAbsent(file.getParent(), any -> new ArrayList<>())
                            .add(read(file, xml ? MediaType.APPLICATION_XML : MediaType.APPLICATION_JSON));
                }
            }
        }
        if (folders.isEmpty()) {
            throw new IllegalArgumentException(root + " holds no .json or .xml file");
        }
        return folders.entrySet().stream()
                .map(folder -> new DocumentSet(String.valueOf(folder.getKey().getFileName()), folder.getValue()))
                .toList();
    }

    int meanBytes() {
        return documents.stream().mapToInt(document -> document.bytes().length).sum() / documents.size();
    }

    private static Document read(Path file, String type) throws IOException {
        long size = Files.size(file);
        if (size == 0 || size > InProcessJersey.BODY_LIMIT) {
            throw new IllegalArgumentException(
                    file + " has " + size + " bytes; a document must have 1 to " + InProcessJersey.BODY_LIMIT);
        }
        return new Document(Files.readAllBytes(file), type);
    }
}
