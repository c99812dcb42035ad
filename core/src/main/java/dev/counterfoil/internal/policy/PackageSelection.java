package dev.counterfoil.internal.policy;

import dev.counterfoil.internal.config.Settings;
import java.util.List;

/** The classes that {@code counterfoil.packages} and its sibling keys choose for auditing. */
public record PackageSelection(List<ClassPattern> included, List<ClassPattern> excluded, List<Skip> skipped) {
    /** The values of {@code counterfoil.packages.skip}. */
    public enum Skip {
        ACCESSORS,
        PROVIDERS
    }

    public static PackageSelection from(Settings settings) {
        return new PackageSelection(
                settings.get(PolicyKeys.PACKAGES),
                settings.get(PolicyKeys.PACKAGES_EXCLUDE),
                settings.get(PolicyKeys.PACKAGES_SKIP));
    }

    public boolean covers(String className) {
        return included.stream().anyMatch(pattern -> pattern.matches(className))
                && excluded.stream().noneMatch(pattern -> pattern.matches(className));
    }
}
