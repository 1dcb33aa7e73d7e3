apiVersion: v1
kind: Service
metadata:
  name: selvedge
spec:
  type: LoadBalancer
  # Keeps the client's address, for ip.src and X-Forwarded-For.
  externalTrafficPolicy: Local
  selector: { app.kubernetes.io/name: selvedge }
  # These lead to the default listeners, on 8080 and 8443. For Gateways, use ../kubernetes-gateway.
  ports:
    - { name: http, port: 80, targetPort: http }
    - { name: https, port: 443, targetPort: https }
---
# For deployments and the CLI, inside the cluster only. Any node takes writes.
apiVersion: v1
kind: Service
metadata:
  name: selvedge-admin
spec:
  selector: { app.kubernetes.io/name: selvedge }
  ports:
    - { name: admin, port: 9180, targetPort: admin }
---
# Each node by its own name, for its metrics and for prefetch.
apiVersion: v1
kind: Service
metadata:
  name: selvedge-nodes
spec:
  clusterIP: None
  selector: { app.kubernetes.io/name: selvedge }
  ports:
    - { name: admin, port: 9180, targetPort: admin }
