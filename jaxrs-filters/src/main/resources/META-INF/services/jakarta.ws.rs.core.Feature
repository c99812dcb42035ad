dev.counterfoil.jaxrs.internal.FeatureDiscovery
