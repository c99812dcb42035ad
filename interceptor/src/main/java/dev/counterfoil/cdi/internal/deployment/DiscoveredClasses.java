package dev.counterfoil.cdi.internal.deployment;

import jakarta.enterprise.inject.Instance;
import jakarta.enterprise.inject.build.compatible.spi.Parameters;
import jakarta.enterprise.inject.build.compatible.spi.SyntheticBeanCreator;
import java.util.List;

/**
 * What {@link AuditExtension} saw of the application's classes.
 *
 * @param annotated the names of those that have {@code @Audited} anywhere, whether or not they are beans
 * @param skipped the beans in {@code counterfoil.packages} that cannot be intercepted, each with the reason
 */
public record DiscoveredClasses(List<String> annotated, List<String> skipped) {
    static final String ANNOTATED = "annotated";
    static final String SKIPPED = "skipped";

    /** Makes the bean from the extension's parameters. */
    public static final class Creator implements SyntheticBeanCreator<DiscoveredClasses> {
        @Override
        public DiscoveredClasses create(Instance<Object> lookup, Parameters parameters) {
            return new DiscoveredClasses(
                    List.of(parameters.get(ANNOTATED, String[].class)),
                    List.of(parameters.get(SKIPPED, String[].class)));
        }
    }
}
