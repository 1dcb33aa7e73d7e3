# Three edges on one etcd, to try a fleet on one machine:
#   SELVEDGE_TOKEN=$(openssl rand -hex 32) docker compose -f deploy/compose.yaml up --build
name: selvedge

x-edge: &edge
  build: ..
  restart: unless-stopped
  depends_on: [etcd]
  read_only: true
  cap_drop: [ALL]
  # Longer than --drain-timeout.
  stop_grace_period: 45s
  environment:
    SELVEDGE_TOKEN: ${SELVEDGE_TOKEN:?Set SELVEDGE_TOKEN to a long random string}
    SELVEDGE_ETCD: http://etcd:2379
    SELVEDGE_WORKERS: "2"
    SELVEDGE_ACCESS_LOG: "-"

services:
  edge-1:
    <<: *edge
    hostname: edge-1
    ports: ["8080:8080", "127.0.0.1:9180:9180"]
    volumes: ["edge-1:/data"]
  edge-2:
    <<: *edge
    hostname: edge-2
    ports: ["8081:8080", "127.0.0.1:9181:9180"]
    volumes: ["edge-2:/data"]
  edge-3:
    <<: *edge
    hostname: edge-3
    ports: ["8082:8080", "127.0.0.1:9182:9180"]
    volumes: ["edge-3:/data"]

  # One member, with no TLS or password, reachable from this file's network only. It holds the sites' private keys.
  etcd:
    build:
      dockerfile_inline: |
        FROM debian:stable-slim
        RUN apt-get update && apt-get install -y --no-install-recommends etcd-server
    restart: unless-stopped
    command:
      - etcd
      - --data-dir=/data/etcd
      - --listen-client-urls=http://0.0.0.0:2379
      - --advertise-client-urls=http://etcd:2379
      - --auto-compaction-retention=1h
    volumes: ["etcd:/data"]

volumes:
  edge-1:
  edge-2:
  edge-3:
  etcd:
