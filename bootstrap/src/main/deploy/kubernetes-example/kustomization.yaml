# An overlay with a PostgreSQL and a Keycloak of its own, behind a private certificate authority. Neither keeps its
# data when its pod goes, so it is for trying only. bin/cluster-test makes its secrets, and deploys it.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - ../kubernetes
  - postgres.yaml
  - keycloak.yaml
components:
  - ../kubernetes-migration
configMapGenerator:
  - name: gridsettle
    behavior: merge
    literals:
      - GRIDSETTLE_DB_URL=jdbc:postgresql://postgres:5432/gridsettle
      - GRIDSETTLE_OIDC_URL=https://keycloak:8443/realms/gridsettle
      - GRIDSETTLE_CA_FILE=/etc/gridsettle/ca.pem
      - GRIDSETTLE_BEHIND_PROXY=false
patches:
  - path: authority.yaml
    target:
      name: gridsettle(-migrate)?
      kind: Deployment|Job
  # Small enough for three pods on a node with two cores.
  - patch: |
      - op: replace
        path: /spec/template/spec/containers/0/resources/requests
        value: {cpu: 200m, memory: 1Gi}
    target:
      kind: Deployment
      name: gridsettle
