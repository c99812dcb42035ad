package dev.counterfoil.cli.internal.source;

import dev.counterfoil.internal.journal.chain.Statement;
import dev.counterfoil.internal.journal.files.Segment;
import dev.counterfoil.internal.journal.files.WriterLock;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/**
 * The directories that hold one journal: its own, and any archives of it.
 *
 * @param directories the one that reaches furthest first
 */
public record JournalDirectories(List<Path> directories) {
    /** A segment, with the copies that other directories have of it. */
    public record Stored(Segment segment, List<Segment> copies) {}

    /** Groups directories by the journal that their segments belong to. */
    public static List<JournalDirectories> group(List<Path> directories) throws IOException {
        Map<String, List<Path>> groups = new LinkedHashMap<>();
        Map<Path, Long> reach = new HashMap<>();
        Map<Path, Long> lastSize = new HashMap<>();
        Set<Path> seen = new HashSet<>();
        for (Path directory : directories) {
            if (seen.add(directory.toRealPath())) {
                List<Segment> segments = Segment.list(directory);
                groups.computeIfAbsent(journalOf(segments).orElse("in " + directory), id -> new ArrayList<>())
                        .add(directory);
                if (!segments.isEmpty()) {
                    reach.put(directory, segments.get(segments.size() - 1).first());
                    lastSize.put(directory, sizeOf(segments.get(segments.size() - 1)));
                }
            }
        }
        Comparator<Path> furthestFirst = Comparator.<Path>comparingLong(directory -> -reach.getOrDefault(directory, 0L))
                .thenComparing(directory -> Files.notExists(directory.resolve(WriterLock.FILE)))
                .thenComparingLong(directory -> -lastSize.getOrDefault(directory, 0L));
        return groups.values().stream()
                .map(group -> new JournalDirectories(
                        group.stream().sorted(furthestFirst).toList()))
                .toList();
    }

    /** Returns a segment's size on the disk, or zero if retention has just deleted it. */
    public static long sizeOf(Segment segment) throws IOException {
        try {
            return segment.size();
        } catch (NoSuchFileException e) {
            return 0;
        }
    }

    /** Returns the directory with the newest segment. */
    public Path newest() {
        return directories.get(0);
    }

    /** Returns the segments that there are now, oldest first. */
    public List<Stored> list() throws IOException {
        Map<String, List<Segment>> byName = new TreeMap<>();
        for (Path directory : directories) {
            for (Segment segment : Segment.list(directory)) {
                byName.computeIfAbsent(segment.name(), name -> new ArrayList<>())
                        .add(segment);
            }
        }
        return byName.values().stream()
                .map(same -> new Stored(same.get(0), same.subList(1, same.size())))
                .toList();
    }

    private static Optional<String> journalOf(List<Segment> segments) {
        for (Segment segment : segments) {
            try {
                Statement first = Statement.firstOf(segment);
                if (first != null) {
                    return Optional.of(first.line().link().journalId());
                }
            } catch (IOException e) {
                // Reading the segment in earnest reports this, and a later one may name the journal.
            }
        }
        return Optional.empty();
    }
}
