package dev.counterfoil.internal.config;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The application's settings. Remembers which keys were asked for, to tell which others are misspelt. */
public final class Settings {
    private static final String PREFIX = "counterfoil.";

    private static final String HIDDEN = "***";

    static {
        // The CDI extension of 0.1.0 initialises this class first, and next fails to find one that has since moved.
        JarVersions.rejectFirstInterceptor(Settings.class.getClassLoader());
    }

    private final SettingsSource source;
    private final Map<String, String> inEffect = new ConcurrentHashMap<>();
    private final Set<String> known = ConcurrentHashMap.newKeySet();

    public Settings(SettingsSource source) {
        this.source = source;
    }

    public static Settings of(Map<String, String> values) {
        return new Settings(SettingsSource.of(values));
    }

    /**
     * Returns a key's value or its default; for a list that has neither, the empty list.
     *
     * @throws IllegalArgumentException with the key, the value and what is allowed, if the value is not
     */
    public <T> T get(Key<T> key) {
        return parse(key, text(key.name(), key.format().syntax()).orElse(key.defaultText()));
    }

    /** Returns a key's value if it is set and not blank, ignoring its default. */
    public <T> Optional<T> find(Key<T> key) {
        return text(key.name(), key.format().syntax()).map(text -> parse(key, text));
    }

    public Optional<String> text(String name) {
        return text(name, ValueSyntax.PLAIN);
    }

    /** Returns the settings under a prefix that ends in a dot, by the rest of their names. */
    public Map<String, String> under(String prefix) {
        return under(prefix, this::text);
    }

    /** Returns the same with those that are written empty, and with the providers' expressions unexpanded. */
    public Map<String, String> asWritten(String prefix, Set<String> providers) {
        return under(prefix, name -> read(name, new ValueSyntax(false, providers)));
    }

    private Optional<String> text(String name, ValueSyntax syntax) {
        return read(name, syntax).filter(text -> !text.isEmpty());
    }

    private Optional<String> read(String name, ValueSyntax syntax) {
        known.add(name);
        return source.value(name, syntax).map(String::strip);
    }

    private Map<String, String> under(String prefix, Function<String, Optional<String>> reader) {
        Map<String, String> values = new TreeMap<>();
        for (String name : names()) {
            if (SettingsSource.variableName(name).startsWith(SettingsSource.variableName(prefix))) {
                String rest = name.substring(prefix.length());
                reader.apply(prefix + rest).ifPresent(value -> values.put(rest, value));
            }
        }
        return values;
    }

    /**
     * Returns the value or default of each key that has been read, with secrets hidden. Settings under some prefixes are
     * added by name alone, since they were read as plain text and nothing says which of them are secret.
     */
    public Map<String, String> inEffect(List<String> prefixes) {
        Map<String, String> all = new TreeMap<>(inEffect);
        for (String name : known) {
            if (prefixes.stream().anyMatch(name::startsWith) && isSet(name)) {
                all.putIfAbsent(name, HIDDEN);
            }
        }
        return all;
    }

    private boolean isSet(String name) {
        return names().stream()
                .anyMatch(set -> SettingsSource.variableName(set).equals(SettingsSource.variableName(name)));
    }

    /** Returns the word that follows a prefix in each name that has more after it. */
    public Set<String> groupsUnder(String prefix) {
        return names().stream()
                .filter(name -> name.startsWith(prefix) && name.indexOf('.', prefix.length()) > 0)
                .map(name -> name.substring(prefix.length(), name.indexOf('.', prefix.length())))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** Returns a warning for each {@code counterfoil.*} setting that is neither listed nor was asked for. */
    public List<String> unknownKeys(Collection<Key<?>> keys) {
        Set<String> candidates = new TreeSet<>(known);
        keys.forEach(key -> candidates.add(key.name()));
        Set<String> seen =
                candidates.stream().map(SettingsSource::variableName).collect(Collectors.toCollection(HashSet::new));
        List<String> warnings = new ArrayList<>();
        for (String name : names()) {
            if (seen.add(SettingsSource.variableName(name))) {
                warnings.add("Unknown key " + name + " is ignored. Did you mean " + Spelling.nearest(name, candidates)
                        + "?");
            }
        }
        return warnings;
    }

    /** Returns the names that are set under a prefix and that nobody has asked for. */
    public List<String> unaskedUnder(String prefix) {
        Set<String> asked = known.stream().map(SettingsSource::variableName).collect(Collectors.toSet());
        return names().stream()
                .filter(name -> SettingsSource.variableName(name).startsWith(SettingsSource.variableName(prefix)))
                .filter(name -> !asked.contains(SettingsSource.variableName(name)))
                .toList();
    }

    /** Returns Counterfoil's names among those set, with an environment variable's turned into a key. */
    private Set<String> names() {
        Set<String> names = new TreeSet<>();
        for (String name : source.names()) {
            if (name.startsWith(PREFIX)) {
                names.add(name);
            } else if (name.startsWith(SettingsSource.variableName(PREFIX))) {
                names.add(name.toLowerCase(Locale.ROOT).replace('_', '.'));
            }
        }
        return names;
    }

    private <T> T parse(Key<T> key, String text) {
        if (key.secret() && text.startsWith("${") && text.endsWith("}")) {
            // Taken as written, the name of a variable would be the secret, and known to all who can read the file.
            throw new IllegalArgumentException(key.name() + " is a ${...} expression that nothing has expanded. Set "
                    + SettingsSource.variableName(key.name()) + " in the environment instead");
        }
        if (!text.isEmpty()) {
            inEffect.put(key.name(), key.secret() ? HIDDEN : text);
        }
        try {
            return key.format().parser().apply(text);
        } catch (RuntimeException e) {
            // The cause stays behind: its message may quote a secret.
            throw key.invalid(text, key.format().allowed());
        }
    }
}
