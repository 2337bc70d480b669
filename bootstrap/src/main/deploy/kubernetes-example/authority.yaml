# Mounts the file that GRIDSETTLE_CA_FILE names, in the service and in its migration.
- op: add
  path: /spec/template/spec/volumes/-
  value: {name: authority, configMap: {name: authority}}
- op: add
  path: /spec/template/spec/containers/0/volumeMounts/-
  value: {name: authority, mountPath: /etc/gridsettle, readOnly: true}
