package dev.counterfoil.quarkus.internal.deployment;

import dev.counterfoil.quarkus.internal.CounterfoilRecorder;
import dev.counterfoil.quarkus.internal.Taps;
import dev.counterfoil.quarkus.internal.VertxStorage;
import io.quarkus.arc.deployment.AdditionalBeanBuildItem;
import io.quarkus.arc.deployment.UnremovableBeanBuildItem;
import io.quarkus.bootstrap.classloading.QuarkusClassLoader;
import io.quarkus.deployment.annotations.BuildProducer;
import io.quarkus.deployment.annotations.BuildStep;
import io.quarkus.deployment.annotations.ExecutionTime;
import io.quarkus.deployment.annotations.Record;
import io.quarkus.deployment.builditem.BytecodeTransformerBuildItem;
import io.quarkus.deployment.builditem.FeatureBuildItem;
import io.quarkus.resteasy.reactive.server.deployment.SetupEndpointsResultBuildItem;
import io.quarkus.vertx.http.deployment.FilterBuildItem;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.ConfigProvider;
import org.jboss.jandex.DotName;
import org.objectweb.asm.Opcodes;

/** Adds Counterfoil to a Quarkus application. */
class CounterfoilProcessor {
    private static final String DEPLOYMENT = "org.jboss.resteasy.reactive.server.core.Deployment";
    private static final String CLIENT_REQUEST = "org.jboss.resteasy.reactive.client.impl.RestClientRequestContext";
    private static final String CLIENT_BUILDER = "org.jboss.resteasy.reactive.client.impl.ClientBuilderImpl";
    private static final String TAPS = Taps.class.getName().replace('.', '/');

    @BuildStep
    FeatureBuildItem feature() {
        return new FeatureBuildItem("counterfoil");
    }

    @BuildStep
    AdditionalBeanBuildItem storage() {
        return AdditionalBeanBuildItem.unremovableOf(VertxStorage.class);
    }

    /** Sinks and integrations look these up by type, which Quarkus cannot see at build time. */
    @BuildStep
    UnremovableBeanBuildItem lookedUpBeans() {
        return UnremovableBeanBuildItem.beanTypes(Stream.of(
                        "javax.sql.DataSource",
                        "io.opentelemetry.api.OpenTelemetry",
                        "io.micrometer.core.instrument.MeterRegistry",
                        "jakarta.transaction.TransactionSynchronizationRegistry")
                .map(DotName::createSimple)
                .collect(Collectors.toSet()));
    }

    @BuildStep
    @Record(ExecutionTime.RUNTIME_INIT)
    FilterBuildItem exchanges(CounterfoilRecorder recorder, SetupEndpointsResultBuildItem endpoints) {
        List<String> routes = endpoints.getResourceClasses().stream()
                .flatMap(resource -> resource.getMethods().stream()
                        .map(method -> Stream.of(resource.getPath(), method.getPath())
                                .filter(Objects::nonNull)
                                .collect(Collectors.joining("/"))))
                .toList();
        recorder.compare(Stream.of("counterfoil.packages", "counterfoil.packages.exclude")
                .collect(Collectors.toMap(
                        key -> key,
                        key -> ConfigProvider.getConfig()
                                .getOptionalValue(key, String.class)
                                .orElse(""))));
        return new FilterBuildItem(recorder.exchangeHandler(routes), Integer.MAX_VALUE);
    }

    /** Quarkus has a build item for this factory, but producing it takes away all of Quarkus REST's routes. */
    @BuildStep
    BytecodeTransformerBuildItem serverBodies() {
        String factory = "Lorg/jboss/resteasy/reactive/server/core/RequestContextFactory;";
        return new BytecodeTransformerBuildItem(
                DEPLOYMENT,
                (name, next) -> new ResultTap(
                        next,
                        name,
                        "getRequestContextFactory",
                        code -> code.visitMethodInsn(
                                Opcodes.INVOKESTATIC, TAPS, "contextFactory", "(" + factory + ")" + factory, false)));
    }

    /** The client's filters have no entity stream, and a writer interceptor would make it buffer streamed uploads. */
    @BuildStep
    void clientBodies(BuildProducer<BytecodeTransformerBuildItem> transformers) {
        if (!QuarkusClassLoader.isClassPresentAtRuntime(CLIENT_REQUEST)) {
            return;
        }
        transformers.produce(new BytecodeTransformerBuildItem(
                CLIENT_BUILDER,
                (name, next) -> new ResultTap(next, name, "build", code -> {
                    code.visitInsn(Opcodes.DUP);
                    code.visitMethodInsn(
                            Opcodes.INVOKESTATIC, TAPS, "client", "(Ljakarta/ws/rs/client/Client;)V", false);
                })));
        String buffer = "Lio/vertx/core/buffer/Buffer;";
        transformers.produce(new BytecodeTransformerBuildItem(
                CLIENT_REQUEST,
                (name, next) -> new ResultTap(next, name, "writeEntity", code -> {
                    code.visitVarInsn(Opcodes.ALOAD, 0);
                    code.visitMethodInsn(
                            Opcodes.INVOKEVIRTUAL, name.replace('.', '/'), "getProperties", "()Ljava/util/Map;", false);
                    code.visitMethodInsn(
                            Opcodes.INVOKESTATIC,
                            TAPS,
                            "clientBody",
                            "(" + buffer + "Ljava/util/Map;)" + buffer,
                            false);
                })));
    }
}
