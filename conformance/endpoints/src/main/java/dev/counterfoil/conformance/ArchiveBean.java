package dev.counterfoil.conformance;

import dev.counterfoil.cdi.Audited;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.AbstractList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** A bean whose results are easy to disturb. */
@ApplicationScoped
public class ArchiveBean implements Archive {
    @Override
    public void purge() {}

    /** Returns a list that can be walked once, behind one of the JDK's wrappers. */
    @Audited
    public List<String> rows() {
        Iterator<String> cursor = List.of("first", "second").iterator();
        return Collections.unmodifiableList(new AbstractList<>() {
            @Override
            public Iterator<String> iterator() {
                return cursor;
            }

            @Override
            public String get(int index) {
                return cursor.next();
            }

            @Override
            public int size() {
                return 2;
            }
        });
    }

    @Audited
    public CompletableFuture<List<String>> search(CompletableFuture<List<String>> pending) {
        return pending;
    }

    @Audited(value = "archive.close.${by}", durable = true)
    public void close(String by) {}
}
