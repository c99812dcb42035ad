package dev.counterfoil.cdi.internal.deployment;

import dev.counterfoil.cdi.Audited;
import dev.counterfoil.cdi.NotAudited;
import dev.counterfoil.internal.adapter.Libraries;
import dev.counterfoil.internal.config.Settings;
import dev.counterfoil.internal.engine.EngineBuilder;
import dev.counterfoil.internal.policy.PackageSelection;
import dev.counterfoil.platform.internal.methods.MethodAnnotations;
import jakarta.enterprise.inject.build.compatible.spi.BuildCompatibleExtension;
import jakarta.enterprise.inject.build.compatible.spi.ClassConfig;
import jakarta.enterprise.inject.build.compatible.spi.Discovery;
import jakarta.enterprise.inject.build.compatible.spi.Enhancement;
import jakarta.enterprise.inject.build.compatible.spi.Messages;
import jakarta.enterprise.inject.build.compatible.spi.ScannedClasses;
import jakarta.enterprise.inject.build.compatible.spi.Synthesis;
import jakarta.enterprise.inject.build.compatible.spi.SyntheticComponents;
import jakarta.enterprise.lang.model.declarations.ClassInfo;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import org.eclipse.microprofile.health.Readiness;

/** Binds the interceptor to the beans in {@code counterfoil.packages}, and rejects annotations that are wrong. */
public class AuditExtension implements BuildCompatibleExtension {
    private static final String HEALTH_CHECK = "dev.counterfoil.cdi.internal.SinkHealth";

    private final Set<String> annotated = new ConcurrentSkipListSet<>();
    private final Set<String> skipped = new ConcurrentSkipListSet<>();
    private PackageSelection packages = new PackageSelection(List.of(), List.of(), List.of());
    private boolean hasHealth;

    @Discovery
    public void discover(ScannedClasses scanned) {
        packages = PackageSelection.from(new Settings(EngineBuilder.discoverSettings()));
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
        String name = config.info().name();
        if (packages.covers(name)
                && !ClassRoles.isOwn(name)
                && !name.contains("$$")
                && !config.info().hasAnnotation(Audited.class)) {
            try {
                bind(load(name), config);
            } catch (ClassNotFoundException generated) {
                // Quarkus shows extensions the classes that it is still making, such as a gRPC service's client.
            } catch (LinkageError | TypeNotPresentException incomplete) {
                skipped.add(name + " (it refers to a class that is missing)");
            }
        }
    }

    /** Not {@code withAnnotations}: for that, Quarkus looks up every library's annotations, and warns of absent ones. */
    @Enhancement(types = Object.class, withSubtypes = true)
    public void checkAnnotations(ClassInfo info, Messages messages) {
        if (!ClassRoles.mayBeApplications(info.name()) || info.isAnnotation()) {
            return;
        }
        try {
            Class<?> type = load(info.name());
            if (!ClassRoles.declaresAudited(type)) {
                return;
            }
            InterceptionRules.methodsOf(type)
                    .flatMap(method -> AnnotationChecks.mistakeIn(new MethodAnnotations(type, method)).stream())
                    .forEach(messages::error);
            annotated.add(info.name());
        } catch (ClassNotFoundException | LinkageError | TypeNotPresentException unreadable) {
            // A wrong annotation is then reported at the method's first call.
        }
    }

    /** Quarkus runs this extension in its build, so what start-up must say is handed over as a bean. */
    @Synthesis
    public void report(SyntheticComponents components) {
        components
                .addBean(DiscoveredClasses.class)
                .type(DiscoveredClasses.class)
                .withParam(DiscoveredClasses.ANNOTATED, annotated.toArray(String[]::new))
                .withParam(DiscoveredClasses.SKIPPED, skipped.toArray(String[]::new))
                .createWith(DiscoveredClasses.Creator.class);
    }

    private void bind(Class<?> type, ClassConfig config) {
        if (!InterceptionRules.canBeBean(type)
                || type.isAnnotationPresent(NotAudited.class)
                || !MethodAnnotations.auditedAmong(List.of(type.getAnnotations()))
                        .isEmpty()
                || ClassRoles.isInterceptorOrDecorator(type)
                || ClassRoles.isMessageDriven(type)
                || ClassRoles.isGrpcStub(type)
                || ClassRoles.isTest(type)) {
            return;
        }
        Optional<String> obstacle = InterceptionRules.obstacle(type);
        if (obstacle.isEmpty()) {
            config.addAnnotation(AuditedByPackage.class);
        } else if (ClassRoles.isDeclaredBean(type)) {
            skipped.add(type.getName() + " (" + obstacle.get() + ")");
        }
    }

    /** Reflection, since only the class file has the parameter names of a default build. */
    static Class<?> load(String name) throws ClassNotFoundException {
        return Class.forName(name, false, Thread.currentThread().getContextClassLoader());
    }
}
