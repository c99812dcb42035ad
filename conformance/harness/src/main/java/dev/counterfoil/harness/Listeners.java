package dev.counterfoil.harness;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the sockets on which a process listens, from what Linux shows under {@code /proc}. Elsewhere it finds none. */
final class Listeners {
    private static final String LISTENING = "0A";

    /** 127.x.x.x, ::1 and ::ffff:127.x.x.x, as {@code /proc/net} writes them: each 32-bit word with its low byte first. */
    private static final Pattern LOOPBACK =
            Pattern.compile("(?:(?:0{16}FFFF0000)?\\p{XDigit}{6}7F|0{24}01000000):\\p{XDigit}{4}");

    private Listeners() {}

    /** Returns the addresses other than loopback on which a process accepts TCP connections. */
    static List<String> beyondLoopback(long pid) {
        Path process = Path.of("/proc", Long.toString(pid));
        try (Stream<Path> descriptors = Files.list(process.resolve("fd"))) {
            Set<String> sockets = descriptors.map(Listeners::targetOf).collect(Collectors.toSet());
            List<String> table = new ArrayList<>(Files.readAllLines(process.resolve("net/tcp")));
            if (Files.exists(process.resolve("net/tcp6"))) {
                table.addAll(Files.readAllLines(process.resolve("net/tcp6")));
            }
            return beyondLoopback(table, sockets);
        } catch (IOException | UncheckedIOException endedOrNotLinux) {
            return List.of();
        }
    }

    static List<String> beyondLoopback(List<String> table, Set<String> sockets) {
        return table.stream()
                .map(row -> row.strip().split("\\s+", -1))
                .filter(columns -> columns[3].equals(LISTENING) && sockets.contains("socket:[" + columns[9] + "]"))
                .map(columns -> columns[1])
                .filter(address -> !LOOPBACK.matcher(address).matches())
                .toList();
    }

    private static String targetOf(Path descriptor) {
        try {
            return Files.readSymbolicLink(descriptor).toString();
        } catch (IOException closedMeanwhile) {
            return "";
        }
    }
}
