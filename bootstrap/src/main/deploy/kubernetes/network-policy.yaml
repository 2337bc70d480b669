apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: gridsettle
spec:
  podSelector:
    matchLabels:
      app.kubernetes.io/name: gridsettle
  policyTypes: [Ingress, Egress]
  # Label the namespaces of the ingress controller and of Prometheus.
  ingress:
    - from:
        - namespaceSelector:
            matchLabels:
              gridsettle.org/client: "true"
      ports:
        - port: http
  egress:
    - to:
        - namespaceSelector:
            matchLabels:
              kubernetes.io/metadata.name: kube-system
      ports:
        - port: 53
          protocol: UDP
        - port: 53
          protocol: TCP
    # Label the namespaces of PostgreSQL and of Keycloak, or add an ipBlock for one outside the cluster.
    - to:
        - namespaceSelector:
            matchLabels:
              gridsettle.org/backing: "true"
      ports:
        - port: 5432
        - port: 443
        - port: 8443
    # Label the namespace of the mail server, and of any receiver of webhooks. Add an ipBlock for each outside the cluster.
    - to:
        - namespaceSelector:
            matchLabels:
              gridsettle.org/receiver: "true"
      ports:
        - port: 25
        - port: 465
        - port: 587
        - port: 443
