package dev.counterfoil.jpa.internal.eclipselink;

import dev.counterfoil.internal.capture.change.ChangeRecorder;
import dev.counterfoil.internal.capture.change.EntityChange;
import dev.counterfoil.internal.capture.change.EntityType;
import dev.counterfoil.internal.snapshot.PersistentValue.Struct;
import dev.counterfoil.jpa.internal.ChangeRecorders;
import dev.counterfoil.jpa.internal.EntityTables;
import java.util.function.Supplier;
import org.eclipse.persistence.descriptors.ClassDescriptor;
import org.eclipse.persistence.descriptors.DescriptorEvent;
import org.eclipse.persistence.descriptors.DescriptorEventAdapter;
import org.eclipse.persistence.internal.sessions.ObjectChangeSet;
import org.eclipse.persistence.internal.sessions.UnitOfWorkImpl;
import org.eclipse.persistence.queries.WriteObjectQuery;

/** Hears the inserts, updates and deletes of one entity class, and not those of its subclasses. */
final class EntityListener extends DescriptorEventAdapter {

    private final EntityType type;
    private final ClassDescriptor descriptor;
    private final EntityTables tables;

    EntityListener(EntityType type, ClassDescriptor descriptor, EntityTables tables) {
        this.type = type;
        this.descriptor = descriptor;
        this.tables = tables;
    }

    @Override
    public void postInsert(DescriptorEvent event) {
        report(event, () -> new EntityChange(type, null, state(event)));
    }

    /** The event has no change set of its own. */
    @Override
    public void postUpdate(DescriptorEvent event) {
        ObjectChangeSet changes = ((WriteObjectQuery) event.getQuery()).getObjectChangeSet();
        if (changes != null) {
            report(
                    event,
                    () -> new UpdateReader(event.getSession()).read(type, descriptor, event.getSource(), changes));
        }
    }

    /** With {@code orphanRemoval} it comes twice: for the entity's own statement, and for its owner's of all parts. */
    @Override
    public void postDelete(DescriptorEvent event) {
        boolean repeated = event.getSession() instanceof UnitOfWorkImpl unit
                && unit.getObjectsDeletedDuringCommit().containsKey(event.getSource());
        if (!repeated) {
            report(event, () -> new EntityChange(type, state(event), null));
        }
    }

    private void report(DescriptorEvent event, Supplier<EntityChange> change) {
        ChangeRecorder recorder = ChangeRecorders.of(type);
        if (recorder != null && event.getSession() instanceof UnitOfWorkImpl unit) {
            SessionChanges.of(unit, tables).add(recorder, change);
        }
    }

    private Struct state(DescriptorEvent event) {
        return new StateReader(event.getSession()).struct(descriptor, event.getSource(), true);
    }
}
