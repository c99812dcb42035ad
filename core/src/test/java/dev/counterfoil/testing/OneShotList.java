package dev.counterfoil.testing;

import java.util.AbstractList;
import java.util.Iterator;
import java.util.List;

/** A list over a cursor, as a database driver returns it: whoever iterates it first gets all of it. */
public final class OneShotList<T> extends AbstractList<T> {
    private final Iterator<T> cursor;
    private final int size;

    public OneShotList(List<T> items) {
        cursor = items.iterator();
        size = items.size();
    }

    @Override
    public Iterator<T> iterator() {
        return cursor;
    }

    @Override
    public T get(int index) {
        return cursor.next();
    }

    @Override
    public int size() {
        return size;
    }
}
