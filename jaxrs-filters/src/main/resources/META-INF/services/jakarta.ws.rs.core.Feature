dev.counterfoil.jaxrs.internal.ServerDiscovery
