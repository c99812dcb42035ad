package dev.counterfoil.quarkus.internal.grpc;

import dev.counterfoil.internal.adapter.IncomingExchange;
import io.grpc.MethodDescriptor;
import io.quarkus.grpc.GrpcService;
import io.quarkus.grpc.MutinyBean;
import jakarta.enterprise.inject.Any;
import jakarta.enterprise.inject.spi.Bean;
import jakarta.enterprise.inject.spi.BeanManager;
import java.lang.reflect.Method;
import java.util.List;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.stream.Stream;

/** Finds the application's method behind a gRPC method, whose annotations and rules then apply to the exchange. */
final class ServiceMethods {
    private record Implementation(Class<?> type, Method method) {}

    private final BeanManager beans;
    private final ConcurrentMap<String, List<Implementation>> byName = new ConcurrentHashMap<>();

    ServiceMethods(BeanManager beans) {
        this.beans = beans;
    }

    void report(MethodDescriptor<?, ?> descriptor, IncomingExchange exchange) {
        String name = descriptor.getFullMethodName();
        List<Implementation> found = byName.computeIfAbsent(name, this::find);
        if (found.size() == 1) {
            exchange.onMatch(found.get(0).type(), found.get(0).method(), List.of(name));
        } else {
            found.forEach(each -> exchange.onLocator(each.type(), each.method()));
            exchange.onMapping("/" + name);
        }
    }

    /** Goes by the generator's names: {@code shop.Orders/Place} is {@code place} of {@code Orders} or {@code OrdersImplBase}. */
    private List<Implementation> find(String fullName) {
        int slash = fullName.lastIndexOf('/');
        String service = fullName.substring(fullName.lastIndexOf('.', slash) + 1, slash);
        String name = fullName.substring(slash + 1).replace("_", "");
        return beans.getBeans(Object.class, Any.Literal.INSTANCE).stream()
                .filter(bean -> bean.getQualifiers().stream().anyMatch(GrpcService.class::isInstance))
                .filter(bean -> implementsService(bean, service))
                .flatMap(bean -> Stream.of(bean.getBeanClass().getMethods())
                        .filter(method -> method.getName().replace("_", "").equalsIgnoreCase(name))
                        .map(method -> new Implementation(bean.getBeanClass(), method)))
                .toList();
    }

    private static boolean implementsService(Bean<?> bean, String service) {
        return !MutinyBean.class.isAssignableFrom(bean.getBeanClass())
                && bean.getTypes().stream()
                        .anyMatch(type -> type instanceof Class<?> plain
                                && (plain.getSimpleName().equals(service)
                                        || plain.getSimpleName().equals(service + "ImplBase")));
    }
}
