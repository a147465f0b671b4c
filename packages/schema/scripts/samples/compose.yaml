name: library
services:
  web:
    build: { context: ., dockerfile: Dockerfile, args: { MODE: live } }
    command: [node, server.js]
    ports: ["80:8080", { target: 443, published: "8443", protocol: tcp }]
    environment: { PORT: 8080 }
    env_file: [{ path: .env, required: false }]
    depends_on: { db: { condition: service_healthy, restart: true } }
    volumes: ["./data:/data", { type: volume, source: cache, target: /cache, volume: { nocopy: true } }]
    deploy: { replicas: 2, resources: { limits: { memory: 1g } }, update_config: { order: start-first } }
    networks: [inner]
  db:
    image: postgres
    pull_policy: missing
    healthcheck: { test: [CMD, pg_isready], interval: 5s, retries: 3 }
    ulimits: { nofile: { soft: 1024, hard: 2048 } }
    logging: { driver: local }
    secrets: [{ source: password, target: password }]
volumes: { cache: { driver: local } }
networks: { inner: { ipam: { config: [{ subnet: 10.0.0.0/24 }] } } }
secrets: { password: { file: ./password.txt } }
