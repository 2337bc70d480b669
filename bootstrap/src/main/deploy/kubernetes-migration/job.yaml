apiVersion: batch/v1
kind: Job
metadata:
  name: gridsettle-migrate
spec:
  backoffLimit: 6
  # A Job cannot be changed, so it goes when it is done, and the next "apply" makes a new one.
  ttlSecondsAfterFinished: 60
  template:
    metadata:
      labels:
        app.kubernetes.io/name: gridsettle-migrate
    spec:
      restartPolicy: Never
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        runAsUser: 10001
        runAsGroup: 10001
        fsGroup: 10001
        seccompProfile:
          type: RuntimeDefault
      containers:
        - name: gridsettle
          image: gridsettle
          args: [migrate, --service-role, $(SERVICE_ROLE)]
          envFrom:
            - configMapRef:
                name: gridsettle
          env:
            - name: SERVICE_ROLE
              valueFrom:
                secretKeyRef:
                  name: gridsettle
                  key: db-user
            - name: GRIDSETTLE_DB_USER
              valueFrom:
                secretKeyRef:
                  name: gridsettle-owner
                  key: db-user
            - name: GRIDSETTLE_DB_PASSWORD
              valueFrom:
                secretKeyRef:
                  name: gridsettle-owner
                  key: db-password
          resources:
            requests:
              cpu: 100m
              memory: 512Mi
            limits:
              cpu: "2"
              memory: 1Gi
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities:
              drop: [ALL]
          volumeMounts:
            - name: scratch
              mountPath: /tmp
      volumes:
        - name: scratch
          emptyDir:
            sizeLimit: 64Mi
