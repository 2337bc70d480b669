package org.gridsettle.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.JacksonAnnotationIntrospector;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import io.fabric8.kubernetes.api.model.Container;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.api.model.PodSpec;
import io.fabric8.kubernetes.api.model.PodTemplateSpec;
import io.fabric8.kubernetes.api.model.Service;
import io.fabric8.kubernetes.api.model.apps.Deployment;
import io.fabric8.kubernetes.api.model.batch.v1.Job;
import io.fabric8.kubernetes.api.model.networking.v1.NetworkPolicy;
import io.fabric8.kubernetes.api.model.policy.v1.PodDisruptionBudget;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gridsettle.bootstrap.cli.Product;
import org.gridsettle.bootstrap.fixture.Call;
import org.gridsettle.bootstrap.fixture.Disk;
import org.gridsettle.bootstrap.fixture.Project;
import org.gridsettle.persistence.access.DatabaseSchema;
import org.junit.jupiter.api.Test;

/** What operators are given, as far as it can be checked with no cluster. */
class DeploymentTest {
    private static final Path DEPLOY = Project.ROOT.resolve("bootstrap/src/main/deploy");

    /** The model keeps a field that it does not know, unless it is told not to. */
    private static final ObjectMapper STRICT = new YAMLMapper()
            .setAnnotationIntrospector(new JacksonAnnotationIntrospector() {
                @Override
                public Boolean hasAnySetter(Annotated member) {
                    return false;
                }

                @Override
                public com.fasterxml.jackson.annotation.JsonIgnoreProperties.Value findPropertyIgnoralByName(
                        com.fasterxml.jackson.databind.cfg.MapperConfig<?> config, Annotated type) {
                    return com.fasterxml.jackson.annotation.JsonIgnoreProperties.Value.empty();
                }
            });

    private static <T extends HasMetadata> T manifest(String name, Class<T> type) {
        String text = Disk.read(DEPLOY.resolve("kubernetes/" + name + ".yaml"));
        assertThat(text)
                .contains("apiVersion: " + HasMetadata.getApiVersion(type) + "\nkind: " + HasMetadata.getKind(type)
                        + "\n");
        assertThat(Disk.read(DEPLOY.resolve("kubernetes/kustomization.yaml"))).contains("- " + name + ".yaml");
        return Disk.io(() -> STRICT.readValue(text, type));
    }

    @Test
    void theManifestsFitKubernetesModelAndEachOther() {
        Deployment deployment = manifest("deployment", Deployment.class);
        PodSpec pod = deployment.getSpec().getTemplate().getSpec();
        Container container = pod.getContainers().get(0);

        assertThat(List.of(
                        deployment.getSpec().getSelector().getMatchLabels(),
                        manifest("service", Service.class).getSpec().getSelector(),
                        manifest("disruption-budget", PodDisruptionBudget.class)
                                .getSpec()
                                .getSelector()
                                .getMatchLabels(),
                        manifest("network-policy", NetworkPolicy.class)
                                .getSpec()
                                .getPodSelector()
                                .getMatchLabels()))
                .containsOnly(deployment.getSpec().getTemplate().getMetadata().getLabels());
        assertThat(deployment.getSpec().getReplicas()).isEqualTo(2);
        assertThat(List.of(
                        pod.getSecurityContext().getRunAsNonRoot(),
                        container.getSecurityContext().getReadOnlyRootFilesystem(),
                        !pod.getEnableServiceLinks()))
                .containsOnly(true);
        assertThat(container.getResources().getLimits()).containsKeys("cpu", "memory");
        assertThat(Stream.of(container.getStartupProbe(), container.getLivenessProbe(), container.getReadinessProbe()))
                .allMatch(probe -> probe.getHttpGet().getPath().startsWith("/q/health/"));
        assertThat(container.getEnv())
                .allMatch(variable -> variable.getValueFrom().getSecretKeyRef() != null);
        assertThat(Call.of("serve", "--help").out())
                .contains(Pattern.compile("GRIDSETTLE_\\w+(?==)")
                        .matcher(Disk.read(DEPLOY.resolve("kubernetes/kustomization.yaml"))
                                + Disk.read(DEPLOY.resolve("kubernetes-example/kustomization.yaml")))
                        .results()
                        .map(MatchResult::group)
                        .toList())
                .contains(container.getEnv().stream()
                        .map(variable -> variable.getName())
                        .toList());
    }

    @Test
    void theMigrationRunsAsTheOwnerAndGetsNoRequests() throws IOException {
        PodTemplateSpec pod = STRICT.readValue(Disk.read(DEPLOY.resolve("kubernetes-migration/job.yaml")), Job.class)
                .getSpec()
                .getTemplate();
        Container container = pod.getSpec().getContainers().get(0);

        assertThat(Call.of(container.getArgs().get(0), "--help").out())
                .contains(container.getArgs().get(1));
        assertThat(container.getEnv())
                .filteredOn(variable -> variable.getName().startsWith("GRIDSETTLE_DB_"))
                .extracting(
                        variable -> variable.getValueFrom().getSecretKeyRef().getName())
                .containsExactly("gridsettle-owner", "gridsettle-owner");
        assertThat(pod.getMetadata().getLabels())
                .isNotEqualTo(manifest("service", Service.class).getSpec().getSelector());
    }

    @Test
    void theSchemaThatARestrictedRoleAsksForIsTheNewest() throws IOException {
        try (Stream<Path> migrations =
                Files.list(Project.ROOT.resolve("adapters-persistence/src/main/resources/db/migration"))) {
            assertThat(migrations
                            .mapToInt(file -> Integer.parseInt(
                                    file.getFileName().toString().replaceAll("V|__.*", "")))
                            .max())
                    .hasValue(DatabaseSchema.NEWEST);
        }
    }

    @Test
    void theModelRefusesAFieldThatKubernetesDoesNotHave() {
        assertThatThrownBy(() -> STRICT.readValue(
                        Disk.read(DEPLOY.resolve("kubernetes/deployment.yaml"))
                                .replace("readOnlyRootFilesystem", "readOnlyRoot"),
                        Deployment.class))
                .hasMessageContaining("readOnlyRoot");
    }

    @Test
    void theImagesAreOfThisVersionAndDoNotRunAsRoot() {
        assertThat(Stream.of("Dockerfile.jvm", "Dockerfile.native").map(name -> Disk.read(DEPLOY.resolve(name))))
                .allMatch(text -> text.contains("\nUSER 10001"));
        assertThat(Stream.of("kubernetes", "kubernetes-migration")
                        .map(name -> Disk.read(DEPLOY.resolve(name + "/kustomization.yaml"))))
                .allMatch(text -> text.contains("newTag: " + Product.version()));
    }

    @Test
    void theProductionRealmHasNoPersonNoKnownSecretAndNoPasswordGrant() throws IOException {
        JsonNode realm = new ObjectMapper()
                .readTree(
                        DEPLOY.resolveSibling("keycloak/gridsettle-realm.json").toFile());

        assertThat(realm.get("users"))
                .hasSize(2)
                .allMatch(user -> user.has("serviceAccountClientId") && !user.has("credentials"));
        assertThat(realm.findValuesAsText("secret")).containsExactly("${GRIDSETTLE_PORTAL_SECRET}");
        assertThat(realm.get("clients"))
                .isNotEmpty()
                .noneMatch(client -> client.path("directAccessGrantsEnabled").asBoolean(true));
    }
}
