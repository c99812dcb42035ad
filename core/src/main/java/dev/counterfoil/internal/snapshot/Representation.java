package dev.counterfoil.internal.snapshot;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.util.AbstractList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** How the values of a class are written once no conversion is left. */
sealed interface Representation {

    /** A string, a number or one of JSON's three keywords. */
    record Scalar(Syntax syntax, Function<Object, CharSequence> text) implements Representation {}

    /** A {@link Mark}. */
    record Placeholder(Function<Object, Mark> mark) implements Representation {}

    /**
     * An object that only a mark can stand for.
     *
     * @param fields its state, if that is safe to read, in which to look for secrets when it is hidden
     */
    record Unreadable(Mark mark, List<Field> fields) implements Representation {}

    /**
     * An object with known members.
     *
     * @param related the members that speak of each other, as a {@code name} and a {@code value} do
     * @param fields all its state, public or not, in which to look for echoes when it is hidden
     */
    record Bean(List<BeanMember> members, List<BeanMember> related, List<Field> fields) implements Representation {}

    /** What holds any number of other values. */
    enum Container implements Representation {
        COLLECTION,
        ARRAY,
        MAP;

        /** Returns a view of a container's items; of a map, its entries. */
        Collection<?> items(Object container) {
            return switch (this) {
                case COLLECTION -> (Collection<?>) container;
                case MAP -> ((Map<?, ?>) container).entrySet();
                case ARRAY ->
                    new AbstractList<>() {
                        @Override
                        public Object get(int index) {
                            return Array.get(container, index);
                        }

                        @Override
                        public int size() {
                            return Array.getLength(container);
                        }
                    };
            };
        }
    }

    enum Syntax {
        STRING,
        NUMBER,
        KEYWORD
    }
}
