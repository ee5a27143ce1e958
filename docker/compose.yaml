# One node, for trying it out: the database runs without TLS or logins, and only this network reaches it.
name: tarifbuch

services:
  tarifbuch:
    build: { context: .., dockerfile: docker/Dockerfile }
    environment:
      TARIFBUCH_STORE: esdb://db:2113?tls=false
    ports: ['127.0.0.1:3000:3000']
    volumes: ['keys:/keys', 'checkpoints:/checkpoints']
    read_only: true
    cap_drop: [ALL]
    stop_grace_period: 30s
    restart: unless-stopped
    depends_on: [db]

  db:
    image: ${KURRENTDB_IMAGE:?name a pinned KurrentDB 26.0 image}
    environment:
      KURRENTDB_CLUSTER_SIZE: '1'
      KURRENTDB_INSECURE: 'true'
      KURRENTDB_NODE_PORT: '2113'
      KURRENTDB_RUN_PROJECTIONS: None
      KURRENTDB_TELEMETRY_OPTOUT: 'true'
    volumes: ['db:/var/lib/kurrentdb']
    restart: unless-stopped

volumes:
  db:
  keys:
  checkpoints:
