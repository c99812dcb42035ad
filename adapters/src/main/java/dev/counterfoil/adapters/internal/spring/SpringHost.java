package dev.counterfoil.adapters.internal.spring;

import dev.counterfoil.internal.adapter.Host;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.EnumerablePropertySource;
import org.springframework.core.env.Environment;

/** The settings and beans of a Spring application. */
record SpringHost(ConfigurableApplicationContext application) implements Host {
    private static final Pattern INDEX = Pattern.compile("\\[[0-9]+]$");
    private static final Pattern HUMP = Pattern.compile("(?<=[a-z0-9])[A-Z]|(?<=[a-z0-9])_(?=[a-z])");

    /** Returns the names as Counterfoil spells them, where Spring also allows {@code maxBytes} and YAML's lists. */
    @Override
    public Iterable<String> settingNames() {
        return application.getEnvironment().getPropertySources().stream()
                .flatMap(source -> source instanceof EnumerablePropertySource<?> listed
                        ? Stream.of(listed.getPropertyNames())
                        : Stream.empty())
                .map(name -> name.startsWith("counterfoil.") ? canonical(name) : name)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    @Override
    public Optional<String> setting(String name) {
        Environment environment = application.getEnvironment();
        Optional<String> value =
                Optional.ofNullable(environment.getProperty(name)).or(() -> list(environment, name));
        return name.equals("counterfoil.service.name")
                ? value.or(() -> Optional.ofNullable(environment.getProperty("spring.application.name")))
                : value;
    }

    @Override
    public <T> List<T> beans(Class<T> type) {
        return application.getBeanProvider(type).orderedStream().toList();
    }

    @Override
    public <T> Optional<T> bean(Class<T> type, @Nullable String name) {
        if (name == null) {
            return Optional.ofNullable(application.getBeanProvider(type).getIfUnique());
        }
        return application.containsBean(name) && application.isTypeMatch(name, type)
                ? Optional.of(application.getBean(name, type))
                : Optional.empty();
    }

    /** Joins the items of {@code name[0]}, {@code name[1]} and so on as Counterfoil reads a list. */
    private static Optional<String> list(Environment environment, String name) {
        if (!ConfigurationPropertyName.isValid(name)) {
            return Optional.empty();
        }
        List<String> items = Binder.get(environment)
                .bind(name, Bindable.listOf(String.class))
                .orElseGet(List::of);
        return items.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        items.stream().map(item -> item.replace(",", "\\,")).collect(Collectors.joining(",")));
    }

    private static String canonical(String name) {
        String unindexed = INDEX.matcher(name).replaceAll("");
        return HUMP.matcher(unindexed)
                .replaceAll(hump -> "-" + hump.group().replace("_", "").toLowerCase(Locale.ROOT));
    }
}
