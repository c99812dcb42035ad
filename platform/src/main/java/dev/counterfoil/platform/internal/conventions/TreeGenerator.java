package dev.counterfoil.platform.internal.conventions;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Plays the {@code JsonGenerator} and {@code SerializationContext} of a {@code JsonbSerializer}, and collects maps and
 * lists. What the serializer hands back to the context stays an object, so its {@code @Masked} properties stay hidden.
 */
final class TreeGenerator implements InvocationHandler {
    /** What takes the next value at each open level, innermost first. */
    private final Deque<Consumer<@Nullable Object>> open = new ArrayDeque<>();

    private String key = "";
    private @Nullable Object root;

    private TreeGenerator() {
        open.push(value -> root = value);
    }

    static @Nullable Object run(Object serializer, Method serialize, Object value) throws ReflectiveOperationException {
        TreeGenerator tree = new TreeGenerator();
        Class<?>[] types = serialize.getParameterTypes();
        serialize.invoke(serializer, value, tree.playing(types[1]), tree.playing(types[2]));
        return tree.root;
    }

    private Object playing(Class<?> role) {
        return Proxy.newProxyInstance(role.getClassLoader(), new Class<?>[] {role}, this);
    }

    @Override
    public Object invoke(Object proxy, Method method, Object @Nullable [] given) {
        Object[] arguments = given == null ? new Object[0] : given;
        switch (method.getName()) {
            case "writeKey" -> key = (String) arguments[0];
            case "write" -> add(arguments, 1, arguments[arguments.length - 1]);
            case "serialize" -> add(arguments, 2, arguments[arguments.length - 2]);
            case "writeNull" -> add(arguments, 0, null);
            case "writeStartObject" -> {
                Map<String, @Nullable Object> members = new LinkedHashMap<>();
                add(arguments, 0, members);
                open.push(value -> members.put(key, value));
            }
            case "writeStartArray" -> {
                List<@Nullable Object> items = new ArrayList<>();
                add(arguments, 0, items);
                open.push(items::add);
            }
            case "writeEnd" -> open.pop();
            case "flush", "close" -> {}
            default -> throw new UnsupportedOperationException(method.getName());
        }
        return proxy;
    }

    /** Each method has a second form with one more argument, which is the member's name. */
    private void add(Object[] arguments, int unnamedCount, @Nullable Object value) {
        if (arguments.length > unnamedCount) {
            key = (String) arguments[0];
        }
        open.element().accept(value);
    }
}
