package dev.counterfoil.cdi.internal;

import dev.counterfoil.cdi.Audited;
import dev.counterfoil.cdi.NotAudited;
import dev.counterfoil.internal.adapter.Libraries;
import dev.counterfoil.internal.config.Settings;
import dev.counterfoil.internal.diagnostics.Diagnostics;
import dev.counterfoil.internal.engine.EngineBuilder;
import dev.counterfoil.internal.policy.ClassPattern;
import dev.counterfoil.internal.policy.PolicyKeys;
import dev.counterfoil.platform.internal.methods.MethodAnnotations;
import jakarta.enterprise.inject.build.compatible.spi.BuildCompatibleExtension;
import jakarta.enterprise.inject.build.compatible.spi.ClassConfig;
import jakarta.enterprise.inject.build.compatible.spi.Discovery;
import jakarta.enterprise.inject.build.compatible.spi.Enhancement;
import jakarta.enterprise.inject.build.compatible.spi.Messages;
import jakarta.enterprise.inject.build.compatible.spi.ScannedClasses;
import jakarta.enterprise.lang.model.declarations.ClassInfo;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.microprofile.health.Readiness;

/** Binds the interceptor to the beans in {@code counterfoil.packages}, and rejects annotations that cannot work. */
public class AuditExtension implements BuildCompatibleExtension {
    private static final Pattern OWN_CLASSES = Pattern.compile("dev\\.counterfoil\\.(\\w+\\.)*internal\\..*");

    private static final String HEALTH_CHECK = "dev.counterfoil.cdi.internal.SinkHealth";

    private List<ClassPattern> packages = List.of();
    private boolean hasHealth;
    private List<ClassPattern> excluded = List.of();

    @Discovery
    public void discover(ScannedClasses scanned) {
        Settings settings = new Settings(EngineBuilder.discoverSettings());
        packages = settings.get(PolicyKeys.PACKAGES);
        excluded = settings.get(PolicyKeys.PACKAGES_EXCLUDE);
        hasHealth = Libraries.has("org.eclipse.microprofile.health.HealthCheck");
        if (hasHealth) {
            scanned.add(HEALTH_CHECK);
        }
    }

    @Enhancement(types = Object.class, withSubtypes = true)
    public void qualifyHealthCheck(ClassConfig config) {
        if (hasHealth && config.info().name().equals(HEALTH_CHECK)) {
            config.addAnnotation(Readiness.class);
        }
    }

    @Enhancement(types = Object.class, withSubtypes = true)
    public void bindPackages(ClassConfig config) {
        ClassInfo info = config.info();
        if (isSelected(info.name())
                && !info.isInterface()
                && !info.isAbstract()
                && !info.hasAnnotation(Audited.class)) {
            load(info)
                    .filter(type -> !type.isAnnotationPresent(NotAudited.class))
                    .ifPresent(type -> bind(type, config));
        }
    }

    @Enhancement(types = Object.class, withSubtypes = true, withAnnotations = Audited.class)
    public void checkAnnotations(ClassInfo info, Messages messages) {
        if (!isOwn(info.name()) && !info.isAnnotation()) {
            load(info)
                    .ifPresent(type -> Interception.methodsOf(type)
                            .flatMap(method -> AuditedMethods.mistakeIn(new MethodAnnotations(type, method)).stream())
                            .forEach(messages::error));
        }
    }

    private static void bind(Class<?> type, ClassConfig config) {
        if (Interception.isInfrastructure(type) || type.isAnnotationPresent(Audited.class)) {
            return;
        }
        Optional<String> obstacle = Interception.obstacle(type);
        if (obstacle.isEmpty()) {
            config.addAnnotation(Audited.class);
        } else if (Interception.isDeclaredBean(type)) {
            Diagnostics.warn(
                    type.getName() + " is in counterfoil.packages but is not audited, since " + obstacle.get());
        }
    }

    private boolean isSelected(String name) {
        return packages.stream().anyMatch(pattern -> pattern.matches(name))
                && excluded.stream().noneMatch(pattern -> pattern.matches(name))
                && !isOwn(name);
    }

    private static boolean isOwn(String name) {
        return OWN_CLASSES.matcher(name).matches();
    }

    /** Reflection, since only the class file has the parameter names of a default build. */
    private static Optional<Class<?>> load(ClassInfo info) {
        try {
            return Optional.of(
                    Class.forName(info.name(), false, Thread.currentThread().getContextClassLoader()));
        } catch (ClassNotFoundException | LinkageError e) {
            Diagnostics.warn(info.name() + " cannot be examined for auditing: " + e);
            return Optional.empty();
        }
    }
}
