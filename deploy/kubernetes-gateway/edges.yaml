apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: selvedge
spec:
  template:
    spec:
      securityContext:
        # Lets the edge open ports 80 and 443 without being root. It holds for this pod alone, and the restricted Pod
        # Security Standard allows it.
        sysctls:
          - { name: net.ipv4.ip_unprivileged_port_start, value: "0" }
