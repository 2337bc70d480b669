package org.gridsettle.bootstrap.service;

import io.quarkus.oidc.runtime.TenantConfigBean;
import io.quarkus.oidc.runtime.TenantConfigContext;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.stream.Stream;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;
import org.jboss.logging.Logger;

/**
 * A replica that has never loaded the realm's keys can let nobody in, so it must not replace one that can. Once it has
 * them it keeps them, and stays ready through an outage of Keycloak.
 */
@Readiness
@Singleton
class RealmKeysCheck implements HealthCheck {
    private static final Logger LOG = Logger.getLogger(RealmKeysCheck.class);
    private static final Duration PATIENCE = Duration.ofSeconds(2);

    private final TenantConfigBean tenants;

    RealmKeysCheck(TenantConfigBean tenants) {
        this.tenants = tenants;
    }

    @Override
    public HealthCheckResponse call() {
        return HealthCheckResponse.named("The realm's keys have been loaded")
                .status(Stream.concat(
                                Stream.of(tenants.getDefaultTenant()),
                                tenants.getStaticTenantsConfig().values().stream())
                        .allMatch(RealmKeysCheck::hasKeys))
                .build();
    }

    /** No request comes to a replica that is not ready, so the probe itself must try again. */
    private static boolean hasKeys(TenantConfigContext tenant) {
        try {
            // A slow answer is not cancelled, so the next probe finds it.
            return tenant.ready()
                    || tenant.initialize()
                            .memoize()
                            .indefinitely()
                            .await()
                            .atMost(PATIENCE)
                            .ready();
        } catch (RuntimeException unreachable) {
            LOG.warnf("Not ready: the keys of GRIDSETTLE_OIDC_URL cannot be loaded. %s", unreachable);
            return false;
        }
    }
}
