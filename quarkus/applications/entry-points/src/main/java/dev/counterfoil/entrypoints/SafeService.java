package dev.counterfoil.entrypoints;

import dev.counterfoil.entrypoints.stubs.SafesGrpc;
import dev.counterfoil.entrypoints.stubs.Shift;
import dev.counterfoil.entrypoints.stubs.TillState;
import io.grpc.stub.StreamObserver;
import io.quarkus.grpc.GrpcService;

/** A gRPC service in the style of grpc-java, whose base class has a final method. */
@GrpcService
public class SafeService extends SafesGrpc.SafesImplBase {

    @Override
    public void lock(Shift shift, StreamObserver<TillState> reply) {
        throw new IllegalStateException("jammed");
    }
}
