import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Turns the docs' tables of keys into the interfaces from which Quarkus's tools learn them, so that a key is described
 * once. The build runs it with two arguments: the docs' directory, and the one for the sources.
 */
final class KeyMetadataGenerator {
    private static final String PACKAGE = "dev.counterfoil.quarkus.internal.keys";
    private static final String PREFIX = "counterfoil.";
    private static final Pattern CODE = Pattern.compile("`([^`]+)`");

    /** A key without its prefix. Its default is empty unless the docs give it as a value. */
    private record Row(String name, String defaultValue, String meaning) {}

    private KeyMetadataGenerator() {}

    public static void main(String[] arguments) throws IOException {
        List<String> lines = new ArrayList<>();
        try (Stream<Path> pages = Files.list(Path.of(arguments[0]))) {
            for (Path page : pages.filter(each -> each.toString().endsWith(".md"))
                    .sorted()
                    .toList()) {
                lines.addAll(Files.readAllLines(page));
            }
        }
        List<Row> keys = rows(lines, "| key | default |", 2).stream()
                .filter(row -> row.name().startsWith(PREFIX))
                .map(row -> new Row(row.name().substring(PREFIX.length()), row.defaultValue(), row.meaning()))
                .toList();
        List<Row> ofRules = Stream.of("| condition | matches |", "| effect | values |")
                .flatMap(header -> rows(lines, header, 1).stream())
                .toList();
        String rules = "/** The rules that counterfoil.rules names. */\nMap<String, RuleKeys> rule();\n\n"
                + "/** The conditions and effects of one rule. */\ninterface RuleKeys {\n"
                + methods(ofRules.stream()) + "}\n";
        Path dir = Files.createDirectories(Path.of(arguments[1], PACKAGE.split("\\.")));
        write(
                dir,
                "BuildTimeKeys",
                "BUILD_AND_RUN_TIME_FIXED",
                methods(keys.stream().filter(KeyMetadataGenerator::isFixed)));
        write(dir, "RunTimeKeys", "RUN_TIME", methods(keys.stream().filter(row -> !isFixed(row))) + rules);
    }

    private static boolean isFixed(Row row) {
        return row.meaning().contains("build time");
    }

    /** Reads the tables that have a header. A row may name several keys in its first cell. */
    private static List<Row> rows(List<String> lines, String header, int meaningColumn) {
        List<Row> rows = new ArrayList<>();
        boolean inTable = false;
        for (String line : lines) {
            inTable = line.startsWith(header) || (inTable && line.startsWith("|"));
            if (inTable && line.startsWith("| `")) {
                String[] cells = line.substring(1).split("(?<!\\\\)\\|", -1);
                String given = meaningColumn == 1 ? "" : cells[1].strip();
                boolean isValue = CODE.matcher(given).matches();
                String meaning =
                        cells[meaningColumn].strip() + (isValue || given.isEmpty() ? "" : ". By default " + given);
                CODE.matcher(cells[0])
                        .results()
                        .forEach(name ->
                                rows.add(new Row(name.group(1), isValue ? given.replace("`", "") : "", meaning)));
            }
        }
        return rows;
    }

    private static String methods(Stream<Row> rows) {
        return rows
                .collect(Collectors.toMap(Row::name, row -> row, (first, again) -> first, TreeMap::new))
                .values()
                .stream()
                .map(KeyMetadataGenerator::method)
                .collect(Collectors.joining());
    }

    private static String method(Row row) {
        boolean group = row.name().endsWith(".*");
        String name = group ? row.name().substring(0, row.name().length() - 2) : row.name();
        String type = group ? "Map<String, String>" : row.defaultValue().isEmpty() ? "Optional<String>" : "String";
        String identifier = Pattern.compile("[.-](.)").matcher(name).replaceAll(KeyMetadataGenerator::capital);
        return "/** %s. */\n@WithName(\"%s\")\n%s%s %sKey();\n\n"
                .formatted(
                        javadoc(row.meaning()),
                        name,
                        row.defaultValue().isEmpty() ? "" : "@WithDefault(\"" + row.defaultValue() + "\")\n",
                        type,
                        identifier);
    }

    private static String capital(MatchResult letter) {
        return letter.group(1).toUpperCase(Locale.ROOT);
    }

    private static String javadoc(String markdown) {
        return markdown.replaceAll("\\[([^]]+)]\\([^)]*\\)", "$1")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("*/", "*&#47;")
                .replace("@", "&#64;")
                .replace("\\", "&#92;")
                .replaceAll("`([^`]+)`", "<code>$1</code>");
    }

    /** Leaves a file alone that would not change, so that the module is not compiled again for it. */
    private static void write(Path dir, String name, String phase, String members) throws IOException {
        String source = """
                package %s;

                import io.quarkus.runtime.annotations.ConfigPhase;
                import io.quarkus.runtime.annotations.ConfigRoot;
                import io.smallrye.config.ConfigMapping;
                import io.smallrye.config.WithDefault;
                import io.smallrye.config.WithName;
                import java.util.Map;
                import java.util.Optional;

                /** Counterfoil's keys, for tools. Generated from the docs. */
                @ConfigMapping(prefix = "counterfoil")
                @ConfigRoot(phase = ConfigPhase.%s)
                public interface %s {
                %s}
                """.formatted(PACKAGE, phase, name, members);
        Path file = dir.resolve(name + ".java");
        if (!Files.exists(file) || !Files.readString(file).equals(source)) {
            Files.writeString(file, source);
        }
    }
}
