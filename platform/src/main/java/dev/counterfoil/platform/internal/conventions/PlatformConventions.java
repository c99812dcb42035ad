package dev.counterfoil.platform.internal.conventions;

import dev.counterfoil.internal.snapshot.Annotations;
import dev.counterfoil.internal.snapshot.Conventions;
import dev.counterfoil.internal.snapshot.Conversion;
import dev.counterfoil.internal.snapshot.Declaration;
import dev.counterfoil.internal.snapshot.Property;
import dev.counterfoil.platform.internal.methods.ParameterBindings;
import dev.counterfoil.platform.internal.methods.PlainGetters;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Optional;

/** The conventions of a Jakarta EE or MicroProfile application. */
public final class PlatformConventions implements Conventions {

    @Override
    public Optional<Conversion> whenLoaded(Class<?> type) {
        return LazyState.whenLoaded(type);
    }

    @Override
    public Optional<Conversion> adapter(Class<?> type) {
        return LibraryValues.adapter(type).or(() -> JsonbAdapters.of(Annotations.inherited(type)));
    }

    @Override
    public List<String> boundNames(Annotations annotations, String javaName) {
        return ParameterBindings.boundName(annotations, javaName).stream().toList();
    }

    @Override
    public List<String> fieldsReadBy(Method getter) {
        return PlainGetters.fieldsReadBy(getter);
    }

    @Override
    public List<Property> properties(Class<?> type, List<Declaration> declarations) {
        List<Property> properties = BeanProperties.of(type, declarations);
        return EntityFields.isEntity(type) ? EntityFields.readByField(type, properties, declarations) : properties;
    }
}
