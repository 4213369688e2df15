# Untested: no Docker engine was at hand when this was written. See docs/deployment.md.
services:
  triptych:
    build: .
    ports: ["127.0.0.1:8000:8000"]
    environment:
      TRIPTYCH_DATABASE_URL: postgresql://triptych@postgres/triptych
      PGPASSWORD: ${POSTGRES_PASSWORD:?choose a password for the database}
      TRIPTYCH_REDIS_URL: redis://redis
      TRIPTYCH_PUBLIC_URL: ${TRIPTYCH_PUBLIC_URL:-http://127.0.0.1:8000}
      TRIPTYCH_TRUSTED_PROXIES: ${TRIPTYCH_TRUSTED_PROXIES:-}
      TRIPTYCH_WORKERS: "2"
    depends_on:
      postgres: {condition: service_healthy}
      redis: {condition: service_started}
    stop_grace_period: 40s  # Requests under way get 30.
    restart: unless-stopped

  postgres:
    image: postgres:15
    environment:
      POSTGRES_USER: triptych
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD}
    volumes: ["postgres:/var/lib/postgresql/data"]
    healthcheck:
      test: pg_isready --host 127.0.0.1 --username triptych
      interval: 5s
    restart: unless-stopped

  redis:
    image: redis:7
    command: ["redis-server", "--save", ""]  # It holds only the last hour's counts.
    restart: unless-stopped

volumes:
  postgres:
