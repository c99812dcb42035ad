package dev.counterfoil.quarkus.internal.deployment;

import io.quarkus.arc.deployment.ValidationPhaseBuildItem;
import io.quarkus.arc.processor.BeanInfo;
import io.quarkus.deployment.annotations.BuildProducer;
import io.quarkus.deployment.annotations.BuildStep;
import io.quarkus.deployment.builditem.CombinedIndexBuildItem;
import io.quarkus.deployment.builditem.nativeimage.NativeImageAllowIncompleteClasspathBuildItem;
import io.quarkus.deployment.builditem.nativeimage.NativeImageProxyDefinitionBuildItem;
import io.quarkus.deployment.builditem.nativeimage.NativeImageResourceBuildItem;
import io.quarkus.deployment.builditem.nativeimage.ReflectiveClassBuildItem;
import io.quarkus.deployment.builditem.nativeimage.ReflectiveHierarchyBuildItem;
import io.quarkus.deployment.builditem.nativeimage.RuntimeInitializedClassBuildItem;
import io.quarkus.deployment.builditem.nativeimage.ServiceProviderBuildItem;
import io.quarkus.deployment.pkg.NativeConfig;
import io.quarkus.deployment.pkg.builditem.CurateOutcomeBuildItem;
import java.util.Collection;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jboss.jandex.AnnotationTarget;
import org.jboss.jandex.ClassInfo;
import org.jboss.jandex.DotName;
import org.jboss.jandex.IndexView;
import org.jboss.jandex.Type;

/** Registers what a native image would otherwise leave out. */
class NativeImageProcessor {
    private static final String INTERCEPTORS = "dev.counterfoil.cdi.";
    private static final String MESSAGE = "org.eclipse.microprofile.reactive.messaging.Message";

    /** The annotations of classes whose methods and values Counterfoil reads, whether or not it intercepts them. */
    private static final Set<String> READ_BY_REFLECTION = Set.of(
            "dev.counterfoil.Masked",
            "dev.counterfoil.cdi.Audited",
            "io.quarkus.grpc.GrpcService",
            "io.quarkus.vertx.web.Route",
            "io.quarkus.vertx.web.Route$Routes",
            "jakarta.ws.rs.Path",
            "org.eclipse.microprofile.graphql.GraphQLApi");

    /** The code for an optional library is reachable even where the library is absent, and never runs there. */
    @BuildStep
    @SuppressWarnings("deprecation") // It has no successor.
    NativeImageAllowIncompleteClasspathBuildItem optionalLibraries() {
        return new NativeImageAllowIncompleteClasspathBuildItem("counterfoil");
    }

    @BuildStep
    void counterfoil(
            NativeConfig image,
            CurateOutcomeBuildItem application,
            BuildProducer<ServiceProviderBuildItem> services,
            BuildProducer<NativeImageResourceBuildItem> resources,
            BuildProducer<ReflectiveClassBuildItem> reflection,
            BuildProducer<NativeImageProxyDefinitionBuildItem> proxies,
            BuildProducer<RuntimeInitializedClassBuildItem> initialisedLate) {
        if (!image.enabled()) {
            return;
        }
        OwnJars jars = OwnJars.read(application.getApplicationModel().getRuntimeDependencies());
        Stream.concat(
                        jars.services().stream(),
                        Stream.of("AuditSink", "UserResolver", "ValueRenderer").map("dev.counterfoil."::concat))
                .distinct()
                .forEach(service -> services.produce(ServiceProviderBuildItem.allProvidersFromClassPath(service)));
        jars.resources().forEach(name -> resources.produce(new NativeImageResourceBuildItem(name)));
        jars.seededClasses().forEach(name -> initialisedLate.produce(new RuntimeInitializedClassBuildItem(name)));
        reflection.produce(withMembers(
                jars.namedClasses().stream().filter(Integration::isPresent).toList()));
        if (Integration.isPresent(MESSAGE)) {
            proxies.produce(new NativeImageProxyDefinitionBuildItem(MESSAGE));
        }
    }

    @BuildStep
    void auditedTypes(
            NativeConfig image,
            CombinedIndexBuildItem combined,
            ValidationPhaseBuildItem container,
            BuildProducer<NativeImageResourceBuildItem> resources,
            BuildProducer<ReflectiveClassBuildItem> reflection,
            BuildProducer<ReflectiveHierarchyBuildItem> values) {
        if (!image.enabled()) {
            return;
        }
        IndexView index = combined.getIndex();
        Stream<DotName> annotated = READ_BY_REFLECTION.stream()
                .flatMap(name -> index.getAnnotations(name).stream())
                .flatMap(annotation -> ownerOf(annotation.target()));
        Stream<DotName> intercepted = container.getContext().beans().classBeans().stream()
                .filter(NativeImageProcessor::isAudited)
                .map(BeanInfo::getBeanClass);
        Set<String> names = new TreeSet<>();
        Stream.concat(annotated, intercepted)
                .filter(name -> !name.toString().startsWith(INTERCEPTORS))
                .flatMap(name -> withSupertypes(name, index))
                .filter(type -> names.add(type.name().toString()))
                .flatMap(type -> type.methods().stream())
                .flatMap(method -> Stream.concat(Stream.of(method.returnType()), method.parameterTypes().stream()))
                .distinct()
                .forEach(type -> values.produce(hierarchyOf(type, index)));
        reflection.produce(withMembers(names));
        // Without -parameters, only the class file has the names that arguments are masked by.
        names.forEach(name -> resources.produce(new NativeImageResourceBuildItem(DeclaredMembers.resourceOf(name))));
    }

    private static boolean isAudited(BeanInfo bean) {
        return bean.getBoundInterceptors().stream()
                .anyMatch(interceptor -> interceptor.getBeanClass().toString().startsWith(INTERCEPTORS));
    }

    private static Stream<DotName> ownerOf(AnnotationTarget target) {
        return switch (target.kind()) {
            case CLASS -> Stream.of(target.asClass().name());
            case FIELD -> ownerOf(target.asField().declaringClass());
            case METHOD -> ownerOf(target.asMethod().declaringClass());
            case METHOD_PARAMETER -> ownerOf(target.asMethodParameter().method());
            case RECORD_COMPONENT -> ownerOf(target.asRecordComponent().declaringClass());
            case TYPE -> Stream.empty();
        };
    }

    private static Stream<ClassInfo> withSupertypes(DotName name, IndexView index) {
        ClassInfo type = index.getClassByName(name);
        return type == null
                ? Stream.empty()
                : Stream.concat(
                        Stream.of(type),
                        Stream.concat(Stream.ofNullable(type.superName()), type.interfaceNames().stream())
                                .flatMap(supertype -> withSupertypes(supertype, index)));
    }

    /** A library's class that is not indexed is left out, as Quarkus would warn of each. */
    private static ReflectiveHierarchyBuildItem hierarchyOf(Type type, IndexView index) {
        return ReflectiveHierarchyBuildItem.builder(type)
                .ignoreTypePredicate(name -> index.getClassByName(name) == null)
                .source("Counterfoil")
                .build();
    }

    private static ReflectiveClassBuildItem withMembers(Collection<String> classes) {
        return ReflectiveClassBuildItem.builder(classes.toArray(String[]::new))
                .constructors(false)
                .methods()
                .fields()
                .build();
    }
}
