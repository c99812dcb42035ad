package dev.counterfoil.platform.internal.methods;

import dev.counterfoil.internal.snapshot.Supertypes;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.List;

/** Follows a parameter into the methods that its own overrides. */
final class Overridden {

    private Overridden() {}

    /** Returns a parameter and then its counterparts in supertypes, nearest first. */
    static List<Parameter> parameters(Parameter parameter) {
        Executable own = parameter.getDeclaringExecutable();
        int index = List.of(own.getParameters()).indexOf(parameter);
        List<Parameter> found = new ArrayList<>(List.of(parameter));
        List<Class<?>> types = Supertypes.of(own.getDeclaringClass());
        for (Class<?> supertype : types.subList(1, types.size())) {
            for (Method inherited : supertype.getDeclaredMethods()) {
                if (overrides(own, inherited)) {
                    found.add(inherited.getParameters()[index]);
                }
            }
        }
        return found;
    }

    private static boolean overrides(Executable own, Method inherited) {
        if (!inherited.getName().equals(own.getName())
                || inherited.getParameterCount() != own.getParameterCount()
                || inherited.isBridge()
                || Modifier.isPrivate(inherited.getModifiers())) {
            return false;
        }
        Class<?>[] ownTypes = own.getParameterTypes();
        Parameter[] parameters = inherited.getParameters();
        for (int i = 0; i < parameters.length; i++) {
            Class<?> erased = parameters[i].getType();
            boolean generic = !(parameters[i].getParameterizedType() instanceof Class<?>);
            if (erased != ownTypes[i] && !(generic && erased.isAssignableFrom(ownTypes[i]))) {
                return false;
            }
        }
        return true;
    }
}
