package dev.counterfoil.cdi.internal;

import dev.counterfoil.internal.engine.Beans;
import jakarta.enterprise.inject.AmbiguousResolutionException;
import jakarta.enterprise.inject.Any;
import jakarta.enterprise.inject.spi.Bean;
import jakarta.enterprise.inject.spi.BeanManager;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Looks beans up for sinks and integrations. */
record ContainerBeans(BeanManager manager) implements Beans {

    @Override
    public <T> Optional<T> find(Class<T> type, @Nullable String name) {
        Set<Bean<?>> candidates = name == null
                ? manager.getBeans(type)
                : manager.getBeans(type, Any.Literal.INSTANCE).stream()
                        .filter(bean -> name.equals(bean.getName()))
                        .collect(Collectors.toSet());
        try {
            Bean<?> bean = candidates.isEmpty() ? null : manager.resolve(candidates);
            return Optional.ofNullable(bean)
                    .map(found -> type.cast(manager.getReference(found, type, manager.createCreationalContext(found))));
        } catch (AmbiguousResolutionException e) {
            return Optional.empty();
        }
    }
}
