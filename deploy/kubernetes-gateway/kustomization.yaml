# The fleet of ../kubernetes, for a config whose Gateways open ports 80 and 443. Set it up as that folder says, then:
#   kubectl apply -k deploy/kubernetes-gateway
#
# There, port 80 leads to the edge's default listener on 8080, where no Gateway route is served, and `match.port` and
# FROM_REQUEST_PORT see 8080. Here each port leads to the same port of the pod, so the edge sees the one that the client
# used. Nothing answers on a port until a Gateway opens it. Add any other port of a Gateway to service.yaml.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - ../kubernetes
patches:
  - path: edges.yaml
  - path: service.yaml
