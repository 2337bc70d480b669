# A mail server that takes any login, passes nothing on, and shows what it was sent over POP3.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: mail
  labels:
    app.kubernetes.io/component: backing
spec:
  selector:
    matchLabels:
      app.kubernetes.io/name: mail
  template:
    metadata:
      labels:
        app.kubernetes.io/name: mail
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        runAsUser: 1000
        seccompProfile:
          type: RuntimeDefault
      containers:
        - name: mail
          image: greenmail/standalone:2.1.13
          command:
            - java
            - -Dgreenmail.setup.test.smtps
            - -Dgreenmail.setup.test.pop3
            - -Dgreenmail.hostname=0.0.0.0
            - -Dgreenmail.auth.disabled
            - -Dgreenmail.startup.timeout=60000
            - -Dgreenmail.tls.keystore.file=/tls/mail.p12
            - -Dgreenmail.tls.keystore.password=example
            - -jar
            - /home/greenmail/greenmail-standalone.jar
          readinessProbe:
            tcpSocket: {port: 3110}
            periodSeconds: 5
          resources:
            limits:
              memory: 512Mi
          securityContext:
            allowPrivilegeEscalation: false
            capabilities:
              drop: [ALL]
          volumeMounts:
            - {name: tls, mountPath: /tls}
      volumes:
        - {name: tls, secret: {secretName: mail-tls}}
---
apiVersion: v1
kind: Service
metadata:
  name: mail
  labels:
    app.kubernetes.io/component: backing
spec:
  selector:
    app.kubernetes.io/name: mail
  ports:
    - {name: smtps, port: 3465}
    - {name: pop3, port: 3110}
