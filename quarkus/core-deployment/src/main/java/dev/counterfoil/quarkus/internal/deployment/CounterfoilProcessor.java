package dev.counterfoil.quarkus.internal.deployment;

import dev.counterfoil.quarkus.internal.BuildFacts;
import dev.counterfoil.quarkus.internal.CounterfoilRecorder;
import io.quarkus.arc.deployment.AdditionalBeanBuildItem;
import io.quarkus.arc.deployment.SyntheticBeanBuildItem;
import io.quarkus.arc.deployment.UnremovableBeanBuildItem;
import io.quarkus.deployment.annotations.BuildProducer;
import io.quarkus.deployment.annotations.BuildStep;
import io.quarkus.deployment.annotations.Consume;
import io.quarkus.deployment.annotations.ExecutionTime;
import io.quarkus.deployment.annotations.Record;
import io.quarkus.deployment.builditem.AdditionalIndexedClassesBuildItem;
import io.quarkus.deployment.builditem.BytecodeTransformerBuildItem;
import io.quarkus.deployment.builditem.CombinedIndexBuildItem;
import io.quarkus.deployment.builditem.ConfigDescriptionBuildItem;
import io.quarkus.deployment.builditem.FeatureBuildItem;
import io.quarkus.deployment.builditem.ServiceStartBuildItem;
import io.quarkus.deployment.logging.LoggingSetupBuildItem;
import io.quarkus.deployment.pkg.builditem.CurateOutcomeBuildItem;
import io.quarkus.runtime.annotations.ConfigPhase;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.ConfigProvider;
import org.jboss.jandex.DotName;

/** Adds Counterfoil to a Quarkus application, with the integration for each extension that the application has. */
class CounterfoilProcessor {

    @BuildStep
    FeatureBuildItem feature() {
        return new FeatureBuildItem("counterfoil");
    }

    @BuildStep
    void integrations(
            CurateOutcomeBuildItem application,
            BuildProducer<AdditionalBeanBuildItem> beans,
            BuildProducer<AdditionalIndexedClassesBuildItem> indexed) {
        Set<String> extensions = Integration.extensionsOf(application);
        for (Integration integration : Integration.values()) {
            if (integration.applies(extensions)) {
                String[] classes = integration.classes().toArray(String[]::new);
                beans.produce(AdditionalBeanBuildItem.builder()
                        .addBeanClasses(classes)
                        .setUnremovable()
                        .build());
                // Other extensions find providers, filters and interceptors by their annotations.
                indexed.produce(new AdditionalIndexedClassesBuildItem(classes));
            }
        }
    }

    @BuildStep
    void instrument(BuildProducer<BytecodeTransformerBuildItem> transformers) {
        Stream.of(InstrumentedMethod.values())
                .filter(InstrumentedMethod::isAvailable)
                .forEach(method -> transformers.produce(method.transformer()));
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
    @Record(ExecutionTime.STATIC_INIT)
    SyntheticBeanBuildItem facts(
            CounterfoilRecorder recorder, CombinedIndexBuildItem index, CurateOutcomeBuildItem application) {
        DeclaredRoutes routes = new DeclaredRoutes(index.getIndex(), ConfigProvider.getConfig());
        BuildFacts facts = new BuildFacts(
                InstrumentedMethod.REQUEST_FACTORY.isAvailable(),
                routes.resourceTemplates(),
                routes.ungatedPaths(),
                routes.routeMethods(),
                shortfalls(Integration.extensionsOf(application)));
        return SyntheticBeanBuildItem.configure(BuildFacts.class)
                .scope(Singleton.class)
                .unremovable()
                .supplier(recorder.supply(facts))
                .done();
    }

    /** The result makes Quarkus run this before the application starts, and so before the first record. */
    @BuildStep
    @Record(ExecutionTime.RUNTIME_INIT)
    @Consume(LoggingSetupBuildItem.class)
    ServiceStartBuildItem start(CounterfoilRecorder recorder) {
        recorder.embedRecords();
        recorder.compare(KeyDescriptions.all().stream()
                .filter(key -> key.getConfigPhase() != ConfigPhase.RUN_TIME)
                .map(ConfigDescriptionBuildItem::getPropertyName)
                .collect(Collectors.toMap(
                        key -> key,
                        key -> ConfigProvider.getConfig()
                                .getOptionalValue(key, String.class)
                                .orElse(""))));
        return new ServiceStartBuildItem("counterfoil");
    }

    @BuildStep
    List<ConfigDescriptionBuildItem> keysForDevUi() {
        return KeyDescriptions.all();
    }

    private static List<String> shortfalls(Set<String> extensions) {
        List<String> sentences = new ArrayList<>();
        Stream.of(Integration.values())
                .forEach(each -> each.shortfall(extensions).ifPresent(sentences::add));
        Stream.of(InstrumentedMethod.values()).forEach(each -> each.shortfall().ifPresent(sentences::add));
        if (!sentences.isEmpty()) {
            sentences.add("Use a version of Quarkus that Counterfoil is tested on.");
        }
        if (!ConfigProvider.getConfig()
                .getOptionalValue("quarkus.security.events.enabled", Boolean.class)
                .orElse(true)) {
            sentences.add("Quarkus's security events are off, so a redirect to the login page counts as a success,"
                    + " and form logins and calls to a separate gRPC server have no user."
                    + " Set quarkus.security.events.enabled=true.");
        }
        return sentences;
    }
}
