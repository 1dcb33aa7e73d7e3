apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: selvedge
spec:
  maxUnavailable: 1
  selector:
    matchLabels: { app.kubernetes.io/name: selvedge }
