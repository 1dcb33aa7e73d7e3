# A fleet of three on an etcd that you run. Set the image here and SELVEDGE_ETCD in edges.yaml, then:
#   kubectl create namespace selvedge
#   kubectl -n selvedge create secret generic selvedge --from-literal=token="$(openssl rand -hex 32)"
#   kubectl -n selvedge create secret generic selvedge-etcd --from-file=ca.crt --from-file=tls.crt --from-file=tls.key
#   kubectl apply -k deploy/kubernetes
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: selvedge
resources:
  - edges.yaml
  - services.yaml
  - disruption-budget.yaml
images:
  - name: selvedge
    newName: registry.example.com/selvedge
    newTag: 0.1.0
