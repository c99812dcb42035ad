package dev.counterfoil.quarkus.internal.graphql;

import dev.counterfoil.internal.adapter.IncomingExchange;
import dev.counterfoil.quarkus.internal.vertx.VertxStorage;
import graphql.ExceptionWhileDataFetching;
import graphql.ExecutionInput;
import graphql.ExecutionResult;
import graphql.GraphQLError;
import graphql.language.Document;
import graphql.language.Field;
import io.smallrye.graphql.api.Context;
import io.smallrye.graphql.schema.model.Operation;
import io.smallrye.graphql.spi.EventingService;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reports each GraphQL operation and its errors. SmallRye GraphQL loads it as a service. */
public final class GraphQlEvents implements EventingService {
    /** Is kept with a request whose document got as far as execution. */
    static final String EXECUTED = GraphQlEvents.class.getName();

    /** The application's methods, by the name of the field that each resolves. */
    private final ConcurrentMap<String, Set<Method>> resolvers = new ConcurrentHashMap<>();

    /** Returns no key, which means that it is always on. */
    @Override
    public @Nullable String getConfigKey() {
        return null;
    }

    @Override
    public Operation createOperation(Operation operation) {
        Set<Method> methods = resolvers.computeIfAbsent(operation.getName(), name -> ConcurrentHashMap.newKeySet());
        methodsOf(operation).forEach(methods::add);
        return operation;
    }

    @Override
    public void beforeExecute(Context context) {
        IncomingExchange exchange = VertxStorage.held();
        if (exchange != null) {
            VertxStorage.put(EXECUTED, true);
            exchange.guard("reading a GraphQL operation", () -> describe(context, exchange));
        }
    }

    @Override
    public void afterExecute(Context context) {
        IncomingExchange exchange = exchangeOf(context);
        if (exchange != null) {
            exchange.guard("reading a GraphQL result", () -> {
                List<GraphQLError> errors =
                        context.unwrap(ExecutionResult.class).getErrors();
                if (!errors.isEmpty()) {
                    exchange.onFailure(causeOf(errors.get(0)));
                }
            });
        }
    }

    @Override
    public void errorExecute(Context context, Throwable thrown) {
        IncomingExchange exchange = exchangeOf(context);
        if (exchange != null) {
            exchange.onFailure(thrown);
        }
    }

    private void describe(Context context, IncomingExchange exchange) {
        ExecutionInput input = context.unwrap(ExecutionInput.class);
        input.getGraphQLContext().put(IncomingExchange.class, exchange); // The result may come on any thread.
        Document parsed = context.unwrap(Document.class);
        if (parsed == null) {
            return;
        }
        GraphQlDocument document = new GraphQlDocument(parsed);
        document.summary(input.getOperationName()).ifPresent(action -> exchange.onProcedure(action, null));
        List<Field> fields = document.fields();
        fields.stream()
                .flatMap(field -> resolvers.getOrDefault(field.getName(), Set.of()).stream())
                .distinct()
                .forEach(method -> exchange.onLocator(method.getDeclaringClass(), method));
        for (Field field : fields) {
            if (field.getAlias() != null) {
                exchange.onAlias(field.getAlias(), field.getName());
            }
        }
    }

    private static @Nullable IncomingExchange exchangeOf(Context context) {
        ExecutionInput input = context.unwrap(ExecutionInput.class);
        return input == null ? VertxStorage.held() : input.getGraphQLContext().get(IncomingExchange.class);
    }

    private static Throwable causeOf(GraphQLError error) {
        return error instanceof ExceptionWhileDataFetching fetching
                ? fetching.getException()
                : new RejectedOperationException(error.getMessage());
    }

    private static Stream<Method> methodsOf(Operation operation) {
        try {
            ClassLoader loader = Thread.currentThread().getContextClassLoader();
            return Stream.of(Class.forName(String.valueOf(operation.getClassName()), false, loader)
                            .getMethods())
                    .filter(method -> method.getName().equals(operation.getMethodName()));
        } catch (ClassNotFoundException | LinkageError notTheApplications) {
            return Stream.empty();
        }
    }
}
