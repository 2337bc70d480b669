apiVersion: apps/v1
kind: Deployment
metadata:
  name: gridsettle
spec:
  replicas: 2
  strategy:
    rollingUpdate:
      maxSurge: 1
      maxUnavailable: 0
  selector:
    matchLabels:
      app.kubernetes.io/name: gridsettle
  template:
    metadata:
      labels:
        app.kubernetes.io/name: gridsettle
    spec:
      automountServiceAccountToken: false
      # The Service's own variables, such as GRIDSETTLE_PORT, would be taken for settings.
      enableServiceLinks: false
      terminationGracePeriodSeconds: 90
      securityContext:
        runAsNonRoot: true
        runAsUser: 10001
        runAsGroup: 10001
        fsGroup: 10001
        seccompProfile:
          type: RuntimeDefault
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels:
              app.kubernetes.io/name: gridsettle
      containers:
        - name: gridsettle
          image: gridsettle
          ports:
            - name: http
              containerPort: 8080
          envFrom:
            - configMapRef:
                name: gridsettle
          env:
            - name: GRIDSETTLE_DB_USER
              valueFrom:
                secretKeyRef:
                  name: gridsettle
                  key: db-user
            - name: GRIDSETTLE_DB_PASSWORD
              valueFrom:
                secretKeyRef:
                  name: gridsettle
                  key: db-password
            - name: GRIDSETTLE_PORTAL_SECRET
              valueFrom:
                secretKeyRef:
                  name: gridsettle
                  key: portal-secret
            - name: GRIDSETTLE_SMTP_USER
              valueFrom:
                secretKeyRef:
                  name: gridsettle
                  key: smtp-user
                  optional: true
            - name: GRIDSETTLE_SMTP_PASSWORD
              valueFrom:
                secretKeyRef:
                  name: gridsettle
                  key: smtp-password
                  optional: true
          resources:
            requests:
              cpu: "1"
              memory: 3Gi
            limits:
              cpu: "2"
              memory: 3Gi
              ephemeral-storage: 9Gi
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities:
              drop: [ALL]
          # One replica migrates while the others wait for Flyway's lock, so a start may take minutes.
          startupProbe:
            httpGet:
              path: /q/health/started
              port: http
            periodSeconds: 5
            failureThreshold: 120
          livenessProbe:
            httpGet:
              path: /q/health/live
              port: http
            timeoutSeconds: 5
            failureThreshold: 6
          readinessProbe:
            httpGet:
              path: /q/health/ready
              port: http
            periodSeconds: 5
            timeoutSeconds: 5
          lifecycle:
            # Lets the Service stop sending requests first.
            preStop:
              exec:
                command: [sleep, "5"]
          volumeMounts:
            - name: uploads
              mountPath: /tmp
      volumes:
        - name: uploads
          emptyDir:
            sizeLimit: 8Gi
