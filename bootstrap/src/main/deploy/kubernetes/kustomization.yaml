# A base. An overlay of your own gives the image, the addresses in the ConfigMap, and the peers of the network policy.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - deployment.yaml
  - service.yaml
  - disruption-budget.yaml
  - network-policy.yaml
# Its name ends in a hash of its content, so a change rolls the pods, and "rollout undo" brings the old one back.
configMapGenerator:
  - name: gridsettle
    literals:
      - GRIDSETTLE_DB_URL=jdbc:postgresql://postgres.example:5432/gridsettle?sslmode=require
      - GRIDSETTLE_OIDC_URL=https://keycloak.example/realms/gridsettle
      - GRIDSETTLE_BEHIND_PROXY=true
      - GRIDSETTLE_WORKERS=2
      # While the first is empty no mail is sent, and while the last is, no webhook is called.
      - GRIDSETTLE_SMTP_URL=
      - GRIDSETTLE_MAIL_FROM=
      - GRIDSETTLE_PORTAL_URL=
      - GRIDSETTLE_MAIL_CLERK=
      - GRIDSETTLE_MAIL_APPROVER=
      - GRIDSETTLE_MAIL_BOARD=
      - GRIDSETTLE_WEBHOOK_HOSTS=
images:
  - name: gridsettle
    newTag: 0.2.0
