package dev.counterfoil.jpa.internal.hibernate;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.List;
import org.hibernate.engine.jdbc.internal.JdbcServicesImpl;
import org.hibernate.engine.spi.SharedSessionContractImplementor;
import org.hibernate.sql.exec.spi.ExecutionContext;
import org.hibernate.sql.exec.spi.JdbcMutationExecutor;
import org.hibernate.sql.exec.spi.JdbcOperation;
import org.hibernate.sql.exec.spi.JdbcSelectExecutor;
import org.jspecify.annotations.Nullable;

/**
 * Hibernate's JDBC services, with executors that report bulk statements. Hibernate has no event for those, but every
 * {@code executeUpdate} of HQL, a criteria query or native SQL passes through here.
 */
@SuppressWarnings("serial") // Like its superclass, it is never serialised with a session factory.
final class ObservedJdbcServices extends JdbcServicesImpl {

    private volatile @Nullable JdbcMutationExecutor mutations;
    private volatile @Nullable JdbcSelectExecutor selects;

    /** Hears of each bulk statement that has run. Must not throw, unless the transaction is to fail. */
    interface Observer {
        void executed(SharedSessionContractImplementor session, String sql, boolean handWritten, long rows);
    }

    void observe(Observer observer) {
        JdbcMutationExecutor standard = super.getJdbcMutationExecutor();
        mutations = (mutation, bindings, statements, check, context) -> {
            int rows = standard.execute(mutation, bindings, statements, check, context);
            // By name, since the class moved to another package in Hibernate 7.
            boolean handWritten = mutation.getClass().getName().endsWith(".JdbcOperationQueryMutationNative");
            observer.executed(context.getSession(), mutation.getSqlString(), handWritten, rows);
            return rows;
        };
        if (getDialect().supportsNonQueryWithCTE()) {
            // A proxy, since the types of this interface's parameters differ between the versions.
            selects = (JdbcSelectExecutor) Proxy.newProxyInstance(
                    JdbcSelectExecutor.class.getClassLoader(),
                    new Class<?>[] {JdbcSelectExecutor.class},
                    (proxy, method, arguments) -> select(method, arguments, observer));
        }
    }

    @Override
    public JdbcMutationExecutor getJdbcMutationExecutor() {
        JdbcMutationExecutor observed = mutations;
        return observed == null ? super.getJdbcMutationExecutor() : observed;
    }

    @Override
    public JdbcSelectExecutor getJdbcSelectExecutor() {
        JdbcSelectExecutor observed = selects;
        return observed == null ? super.getJdbcSelectExecutor() : observed;
    }

    /** On PostgreSQL, an entity with several tables is changed by {@code with ... (update ...) select count(*) ...}. */
    private @Nullable Object select(Method method, Object[] arguments, Observer observer) throws Throwable {
        Object result;
        try {
            result = method.invoke(super.getJdbcSelectExecutor(), arguments);
        } catch (InvocationTargetException e) {
            throw e.getTargetException();
        }
        if (result instanceof List<?> rows
                && rows.size() == 1
                && rows.get(0) instanceof Number count
                && arguments[0] instanceof JdbcOperation query
                && query.getSqlString().startsWith("with ")
                && arguments[2] instanceof ExecutionContext context) {
            observer.executed(context.getSession(), query.getSqlString(), false, count.longValue());
        }
        return result;
    }
}
