# An overlay with a PostgreSQL, a Keycloak and a mail server of its own, behind a private certificate authority. None keeps
# its data when its pod goes, so it is for trying only. bin/cluster-test makes its secrets, and deploys it.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - ../kubernetes
  - postgres.yaml
  - keycloak.yaml
  - mail.yaml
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
      - GRIDSETTLE_SMTP_URL=smtps://mail:3465
      - GRIDSETTLE_MAIL_FROM=gridsettle@iso.example
      - GRIDSETTLE_PORTAL_URL=http://gridsettle
patches:
  - path: authority.yaml
    target:
      name: gridsettle(-migrate)?
      kind: Deployment|Job
  # The mail server does not run as root, and so has a port above 1023.
  - patch: |
      - op: add
        path: /spec/egress/2/ports/-
        value: {port: 3465}
    target:
      kind: NetworkPolicy
  # Small enough for three pods on a node with two cores.
  - patch: |
      - op: replace
        path: /spec/template/spec/containers/0/resources/requests
        value: {cpu: 200m, memory: 1Gi}
    target:
      kind: Deployment
      name: gridsettle
