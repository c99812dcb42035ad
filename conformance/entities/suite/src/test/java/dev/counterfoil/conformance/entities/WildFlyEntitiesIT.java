package dev.counterfoil.conformance.entities;

import dev.counterfoil.harness.Platform;

class WildFlyEntitiesIT extends EntityCases {

    WildFlyEntitiesIT() {
        super(Platform.WILDFLY, WAR);
    }
}
