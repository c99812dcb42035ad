package dev.counterfoil.conformance.structure;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.stream.Stream;

/** Describes a type in the form of api.txt. */
final class Signatures {
    private Signatures() {}

    /** Returns a line for the type and an indented one for each member, or nothing if the type is not public. */
    static String of(Class<?> type) {
        if (!Modifier.isPublic(type.getModifiers())) {
            return "";
        }
        StringBuilder api = new StringBuilder();
        api.append(Modifier.toString(type.getModifiers())).append(' ').append(type.getName());
        Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                .map(Type::getTypeName)
                .forEach(parent -> api.append(" : ").append(parent));
        api.append('\n');
        Stream.<Member[]>of(type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
                .flatMap(Stream::of)
                .filter(member ->
                        !member.isSynthetic() && (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0)
                .map(member ->
                        signature(member).replace(type.getName() + ".", "").replace("java.lang.", ""))
                .sorted()
                .forEach(line -> api.append("  ").append(line).append('\n'));
        return api.toString();
    }

    private static String signature(Member member) {
        if (member instanceof Method method) {
            Object fallback = method.getDefaultValue();
            return method.toGenericString()
                    + (fallback == null ? "" : " default " + Arrays.deepToString(new Object[] {fallback}));
        }
        return member instanceof Field field ? field.toGenericString() : ((Constructor<?>) member).toGenericString();
    }
}
