# Add this to an overlay's components, and the service need not own its database.
apiVersion: kustomize.config.k8s.io/v1alpha1
kind: Component
resources:
  - job.yaml
images:
  - name: gridsettle
    newTag: 0.2.0
