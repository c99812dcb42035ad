package dev.counterfoil.entrypoints;

import dev.counterfoil.entrypoints.stubs.Shift;
import dev.counterfoil.entrypoints.stubs.TillState;
import dev.counterfoil.entrypoints.stubs.Tills;
import io.grpc.Status;
import io.quarkus.grpc.GrpcService;
import io.smallrye.common.annotation.Blocking;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Inject;

/** The gRPC service. */
@GrpcService
@SuppressWarnings("NullAway.Init") // Injected.
public class TillService implements Tills {
    @Inject
    Stockroom stockroom;

    @Override
    @RolesAllowed("staff")
    public Uni<TillState> open(Shift shift) {
        return Uni.createFrom().item(shift).map(this::stateOf);
    }

    @Override
    @Blocking
    public Uni<TillState> close(Shift shift) {
        return Uni.createFrom().item(stateOf(shift));
    }

    @Override
    public Uni<TillState> empty(Shift shift) {
        return Uni.createFrom()
                .failure(Status.PERMISSION_DENIED
                        .withDescription("Not with " + shift.getPassword())
                        .asRuntimeException());
    }

    @Override
    public Multi<TillState> count(Multi<Shift> shifts) {
        return shifts.map(
                shift -> TillState.newBuilder().setText(shift.getTill()).build());
    }

    @Override
    public Multi<TillState> watch(Shift shift) {
        return Multi.createFrom().emitter(states -> states.emit(stateOf(shift)));
    }

    private TillState stateOf(Shift shift) {
        return TillState.newBuilder().setText(stockroom.take(shift.getTill())).build();
    }
}
