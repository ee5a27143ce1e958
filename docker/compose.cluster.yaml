# Three nodes with TLS, and two instances of Tarifbuch. Run make-certificates.sh first.
name: tarifbuch-cluster

x-node: &node
  image: ${KURRENTDB_IMAGE:?name a pinned KurrentDB 26.0 image}
  restart: unless-stopped

x-node-settings: &node-settings
  KURRENTDB_CLUSTER_SIZE: '3'
  KURRENTDB_DISCOVER_VIA_DNS: 'false'
  KURRENTDB_RUN_PROJECTIONS: None
  KURRENTDB_TELEMETRY_OPTOUT: 'true'
  KURRENTDB_TRUSTED_ROOT_CERTIFICATES_PATH: /certs/ca
  KURRENTDB_CERTIFICATE_FILE: /certs/node/node.crt
  KURRENTDB_CERTIFICATE_PRIVATE_KEY_FILE: /certs/node/node.key
  KURRENTDB_DEFAULT_ADMIN_PASSWORD: ${ADMIN_PASSWORD:?}
  KURRENTDB_DEFAULT_OPS_PASSWORD: ${OPS_PASSWORD:?}

x-tarifbuch: &tarifbuch
  build: { context: .., dockerfile: docker/Dockerfile }
  environment:
    TARIFBUCH_STORE: esdb://tarifbuch@node1:2113,node2:2113,node3:2113?tlsCAFile=/certs/ca/ca.crt
    TARIFBUCH_STORE_PASSWORD: ${APP_PASSWORD:?}
    TARIFBUCH_PUBLIC_URL: ${PUBLIC_URL:-}
  volumes: ['./certs/ca:/certs/ca:ro', 'keys:/keys', 'checkpoints:/checkpoints']
  read_only: true
  cap_drop: [ALL]
  stop_grace_period: 30s
  restart: unless-stopped
  depends_on:
    access-rules: { condition: service_completed_successfully }

services:
  node1:
    <<: *node
    environment:
      <<: *node-settings
      KURRENTDB_GOSSIP_SEED: 172.30.240.12:2113,172.30.240.13:2113
      KURRENTDB_REPLICATION_IP: 172.30.240.11
      KURRENTDB_ADVERTISE_HOST_TO_CLIENT_AS: node1
    volumes: ['node1:/var/lib/kurrentdb', './certs/ca:/certs/ca:ro', './certs/node1:/certs/node:ro']
    networks: { default: { ipv4_address: 172.30.240.11 } }

  node2:
    <<: *node
    environment:
      <<: *node-settings
      KURRENTDB_GOSSIP_SEED: 172.30.240.11:2113,172.30.240.13:2113
      KURRENTDB_REPLICATION_IP: 172.30.240.12
      KURRENTDB_ADVERTISE_HOST_TO_CLIENT_AS: node2
    volumes: ['node2:/var/lib/kurrentdb', './certs/ca:/certs/ca:ro', './certs/node2:/certs/node:ro']
    networks: { default: { ipv4_address: 172.30.240.12 } }

  node3:
    <<: *node
    environment:
      <<: *node-settings
      KURRENTDB_GOSSIP_SEED: 172.30.240.11:2113,172.30.240.12:2113
      KURRENTDB_REPLICATION_IP: 172.30.240.13
      KURRENTDB_ADVERTISE_HOST_TO_CLIENT_AS: node3
    volumes: ['node3:/var/lib/kurrentdb', './certs/ca:/certs/ca:ro', './certs/node3:/certs/node:ro']
    networks: { default: { ipv4_address: 172.30.240.13 } }

  access-rules:
    image: node:20-bookworm-slim
    user: node
    command: [node, /access-rules.mjs, 'https://node1:2113']
    environment:
      NODE_EXTRA_CA_CERTS: /certs/ca/ca.crt
      ADMIN_PASSWORD: ${ADMIN_PASSWORD:?}
      APP_PASSWORD: ${APP_PASSWORD:?}
    volumes: ['./access-rules.mjs:/access-rules.mjs:ro', './certs/ca:/certs/ca:ro']
    depends_on: [node1, node2, node3]

  tarifbuch1:
    <<: *tarifbuch
    ports: ['127.0.0.1:3001:3000']

  tarifbuch2:
    <<: *tarifbuch
    ports: ['127.0.0.1:3002:3000']

networks:
  default:
    ipam: { config: [{ subnet: 172.30.240.0/24, ip_range: 172.30.240.128/25 }] }

volumes:
  node1:
  node2:
  node3:
  keys:
  checkpoints:
