# A StatefulSet, so that each edge keeps its cache and its last config, and can restart while etcd is away.
apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: selvedge
spec:
  replicas: 3
  serviceName: selvedge-nodes
  podManagementPolicy: Parallel
  selector:
    matchLabels: { app.kubernetes.io/name: selvedge }
  template:
    metadata:
      labels: { app.kubernetes.io/name: selvedge }
    spec:
      automountServiceAccountToken: false
      # The variables that Kubernetes makes for services would start with SELVEDGE_ too.
      enableServiceLinks: false
      # Longer than the drain's delay and its timeout together.
      terminationGracePeriodSeconds: 55
      securityContext:
        runAsNonRoot: true
        fsGroup: 1000
        fsGroupChangePolicy: OnRootMismatch
        seccompProfile: { type: RuntimeDefault }
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels: { app.kubernetes.io/name: selvedge }
      containers:
        - name: edge
          image: selvedge
          env:
            - name: SELVEDGE_TOKEN
              valueFrom:
                secretKeyRef: { name: selvedge, key: token }
            - name: SELVEDGE_NODE_NAME
              valueFrom:
                fieldRef: { fieldPath: metadata.name }
            - { name: SELVEDGE_ETCD, value: "https://etcd.example.com:2379" }
            - { name: SELVEDGE_ETCD_CA, value: /etc/etcd/ca.crt }
            - { name: SELVEDGE_ETCD_CERT, value: /etc/etcd/tls.crt }
            - { name: SELVEDGE_ETCD_KEY, value: /etc/etcd/tls.key }
            - { name: SELVEDGE_LISTEN_TLS, value: "0.0.0.0:8443" }
            # The default is the number of the machine's cores, whatever the pod's share of them.
            - { name: SELVEDGE_WORKERS, value: "2" }
            - { name: SELVEDGE_CACHE_MEMORY, value: 512MB }
            - { name: SELVEDGE_CACHE_DISK, value: 10GB }
            - { name: SELVEDGE_DRAIN_DELAY, value: 10s }
            - { name: SELVEDGE_ACCESS_LOG, value: "-" }
          ports:
            - { name: http, containerPort: 8080 }
            - { name: https, containerPort: 8443 }
            - { name: admin, containerPort: 9180 }
          startupProbe:
            httpGet: { path: /readyz, port: admin }
            periodSeconds: 2
            failureThreshold: 150
          readinessProbe:
            httpGet: { path: /readyz, port: admin }
            periodSeconds: 3
            timeoutSeconds: 3
          livenessProbe:
            httpGet: { path: /healthz, port: admin }
            periodSeconds: 10
            timeoutSeconds: 5
            failureThreshold: 6
          resources:
            requests: { cpu: "2", memory: 1536Mi }
            limits: { memory: 1536Mi }
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: { drop: [ALL] }
          volumeMounts:
            - { name: data, mountPath: /data }
            - { name: etcd, mountPath: /etc/etcd, readOnly: true }
      volumes:
        - name: etcd
          secret: { secretName: selvedge-etcd }
  volumeClaimTemplates:
    - metadata: { name: data }
      spec:
        accessModes: [ReadWriteOnce]
        resources:
          requests: { storage: 12Gi }
