package dev.counterfoil.entrypoints;

import static dev.counterfoil.harness.QuarkusApplication.CLERK;

import io.grpc.ManagedChannel;
import io.grpc.Metadata;
import io.grpc.netty.NettyChannelBuilder;
import io.grpc.stub.MetadataUtils;
import java.util.function.Consumer;

/** Calls the application over gRPC. */
interface GrpcCaller extends EntryPointCases {
    int grpcPort();

    /** Makes a call as the clerk, cuts the connection, and returns the call's request id. */
    default String call(Consumer<ManagedChannel> use) {
        String id = app().nextId();
        Metadata headers = new Metadata();
        headers.put(Metadata.Key.of("x-request-id", Metadata.ASCII_STRING_MARSHALLER), id);
        headers.put(Metadata.Key.of("authorization", Metadata.ASCII_STRING_MARSHALLER), CLERK);
        ManagedChannel channel = NettyChannelBuilder.forAddress("127.0.0.1", grpcPort())
                .usePlaintext()
                .intercept(MetadataUtils.newAttachHeadersInterceptor(headers))
                .build();
        try {
            use.accept(channel);
        } finally {
            channel.shutdownNow();
        }
        return id;
    }
}
