package dev.counterfoil.platform.internal.conventions;

import dev.counterfoil.internal.snapshot.Annotations;
import dev.counterfoil.internal.snapshot.Conventions;
import dev.counterfoil.internal.snapshot.Conversion;
import dev.counterfoil.internal.snapshot.Declaration;
import dev.counterfoil.internal.snapshot.Property;
import java.util.List;
import java.util.Optional;

/** The conventions of a Jakarta EE or MicroProfile application. */
public final class PlatformConventions implements Conventions {
    private final boolean persistence;

    private PlatformConventions(boolean persistence) {
        this.persistence = persistence;
    }

    /** Returns the conventions of the application whose class loader is this thread's context. */
    public static Conventions detect() {
        return new PlatformConventions(Reflection.present("jakarta.persistence.Entity"));
    }

    @Override
    public Optional<Conversion> whenLoaded(Class<?> type) {
        return LazyState.whenLoaded(type).or(() -> persistence ? ReadOnlyViews.whenLoaded(type) : Optional.empty());
    }

    @Override
    public Optional<Conversion> adapter(Class<?> type) {
        return LibraryValues.adapter(type).or(() -> Adapters.of(Annotations.inherited(type)));
    }

    @Override
    public List<Property> properties(Class<?> type, List<Declaration> declarations) {
        List<Property> properties = BeanProperties.of(type, declarations);
        return Entities.isEntity(type) ? Entities.readByField(type, properties, declarations) : properties;
    }
}
