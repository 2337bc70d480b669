apiVersion: apps/v1
kind: Deployment
metadata:
  name: keycloak
  labels:
    app.kubernetes.io/component: backing
spec:
  selector:
    matchLabels:
      app.kubernetes.io/name: keycloak
  template:
    metadata:
      labels:
        app.kubernetes.io/name: keycloak
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        runAsUser: 1000
        seccompProfile:
          type: RuntimeDefault
      containers:
        - name: keycloak
          image: keycloak/keycloak:26.5.6
          command: [/opt/keycloak/bin/kc.sh]
          args:
            - start-dev
            - --import-realm
            - --hostname=https://keycloak:8443
            - --https-certificate-file=/tls/tls.crt
            - --https-certificate-key-file=/tls/tls.key
          env:
            - name: GRIDSETTLE_PORTAL_URL
              value: http://gridsettle
            - name: GRIDSETTLE_PORTAL_SECRET
              valueFrom: {secretKeyRef: {name: gridsettle, key: portal-secret}}
          readinessProbe:
            httpGet: {path: /realms/gridsettle, port: 8443, scheme: HTTPS}
            periodSeconds: 5
            timeoutSeconds: 10
          resources:
            limits:
              memory: 1536Mi
          securityContext:
            allowPrivilegeEscalation: false
            capabilities:
              drop: [ALL]
          volumeMounts:
            - {name: data, mountPath: /opt/keycloak/data}
            - {name: realm, mountPath: /opt/keycloak/data/import}
            - {name: tls, mountPath: /tls}
      volumes:
        - {name: data, emptyDir: {}}
        - {name: realm, secret: {secretName: realm}}
        - {name: tls, secret: {secretName: backing-tls}}
---
apiVersion: v1
kind: Service
metadata:
  name: keycloak
  labels:
    app.kubernetes.io/component: backing
spec:
  selector:
    app.kubernetes.io/name: keycloak
  ports:
    - port: 8443
