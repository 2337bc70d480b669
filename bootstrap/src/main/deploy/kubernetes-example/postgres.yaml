apiVersion: apps/v1
kind: Deployment
metadata:
  name: postgres
  labels:
    app.kubernetes.io/component: backing
spec:
  selector:
    matchLabels:
      app.kubernetes.io/name: postgres
  template:
    metadata:
      labels:
        app.kubernetes.io/name: postgres
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        runAsUser: 65534
        runAsGroup: 65534
        fsGroup: 65534
        seccompProfile:
          type: RuntimeDefault
      containers:
        - name: postgres
          image: postgres:17
          command: [sh, -ec]
          args:
            - |
              if [ ! -d /data/cluster ]; then
                initdb -D /data/cluster -U postgres -E UTF8 --locale=C --auth=reject --no-sync
                install -m 600 /tls/tls.key /data/cluster/server.key
                install -m 600 /tls/tls.crt /data/cluster/server.crt
                echo 'hostssl all all all scram-sha-256' >/data/cluster/pg_hba.conf
                postgres --single -D /data/cluster postgres >/dev/null <<END
              create role $OWNER login password '$OWNER_PASSWORD'
              create role $SERVICE login password '$SERVICE_PASSWORD'
              create database gridsettle owner $OWNER
              END
              fi
              exec postgres -D /data/cluster -c ssl=on -c listen_addresses='*' -c unix_socket_directories=/data
          env:
            - name: OWNER
              valueFrom: {secretKeyRef: {name: gridsettle-owner, key: db-user}}
            - name: OWNER_PASSWORD
              valueFrom: {secretKeyRef: {name: gridsettle-owner, key: db-password}}
            - name: SERVICE
              valueFrom: {secretKeyRef: {name: gridsettle, key: db-user}}
            - name: SERVICE_PASSWORD
              valueFrom: {secretKeyRef: {name: gridsettle, key: db-password}}
          readinessProbe:
            exec:
              command: [pg_isready, -h, /data]
            periodSeconds: 3
            timeoutSeconds: 10
          securityContext:
            allowPrivilegeEscalation: false
            capabilities:
              drop: [ALL]
          volumeMounts:
            - {name: data, mountPath: /data}
            - {name: tls, mountPath: /tls}
      volumes:
        - {name: data, emptyDir: {}}
        - {name: tls, secret: {secretName: backing-tls}}
---
apiVersion: v1
kind: Service
metadata:
  name: postgres
  labels:
    app.kubernetes.io/component: backing
spec:
  selector:
    app.kubernetes.io/name: postgres
  ports:
    - port: 5432
