package dev.counterfoil.quarkus.internal.deployment;

import dev.counterfoil.quarkus.internal.keys.BuildTimeKeys;
import dev.counterfoil.quarkus.internal.keys.RunTimeKeys;
import io.quarkus.deployment.builditem.ConfigDescriptionBuildItem;
import io.quarkus.runtime.annotations.ConfigPhase;
import io.quarkus.runtime.util.ClassPathUtils;
import io.smallrye.config.WithDefault;
import io.smallrye.config.WithName;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Stream;

/** Describes Counterfoil's keys to Quarkus, from the interfaces that are generated for its tools. */
final class KeyDescriptions {
    private KeyDescriptions() {}

    static List<ConfigDescriptionBuildItem> all() {
        Properties javadoc = javadoc();
        return Stream.of(
                        of(BuildTimeKeys.class, "counterfoil.", ConfigPhase.BUILD_AND_RUN_TIME_FIXED, javadoc),
                        of(RunTimeKeys.class, "counterfoil.", ConfigPhase.RUN_TIME, javadoc),
                        of(RunTimeKeys.RuleKeys.class, "counterfoil.rule.*.", ConfigPhase.RUN_TIME, javadoc))
                .flatMap(keys -> keys)
                .sorted()
                .toList();
    }

    private static Stream<ConfigDescriptionBuildItem> of(
            Class<?> keys, String prefix, ConfigPhase phase, Properties javadoc) {
        return Stream.of(keys.getMethods())
                .filter(method -> method.isAnnotationPresent(WithName.class))
                .map(method -> new ConfigDescriptionBuildItem(
                        prefix + nameOf(method),
                        method.isAnnotationPresent(WithDefault.class)
                                ? method.getAnnotation(WithDefault.class).value()
                                : null,
                        javadoc.getProperty(keys.getCanonicalName() + "." + method.getName()),
                        String.class.getName(),
                        List.of(),
                        phase));
    }

    private static String nameOf(Method method) {
        return method.getAnnotation(WithName.class).value() + (method.getReturnType() == Map.class ? ".*" : "");
    }

    /** Each extension has such a file, which Quarkus's annotation processor writes. */
    private static Properties javadoc() {
        Properties javadoc = new Properties();
        try {
            ClassPathUtils.consumeAsStreams(
                    RunTimeKeys.class.getClassLoader(), "META-INF/quarkus-javadoc.properties", in -> {
                        try {
                            javadoc.load(in);
                        } catch (IOException e) {
                            throw new UncheckedIOException(e);
                        }
                    });
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return javadoc;
    }
}
