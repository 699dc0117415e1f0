# Set POSTGRES_PASSWORD, make a key, then start. See docs/guides/operator.md.
services:
  db:
    image: postgres:17
    command:
      - postgres
      - --shared_buffers=1GB
      - --max_wal_size=4GB
    environment:
      POSTGRES_DB: scoring
      POSTGRES_USER: scoring
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD, for example in .env}
    volumes:
      - data:/var/lib/postgresql/data
    shm_size: 256mb
    healthcheck:
      # Over TCP, since the image's first-run server listens on its socket alone.
      test: ["CMD", "pg_isready", "--host", "127.0.0.1", "--username", "scoring"]
      interval: 5s
      retries: 20
    # Time for the closing checkpoint. Killed after the usual ten seconds, the server would start with a recovery.
    stop_grace_period: 2m
    restart: unless-stopped

  api:
    build:
      context: .
      args:
        COMMIT: ${COMMIT:-}
    environment:
      ConnectionStrings__Scoring: Host=db;Database=scoring;Username=scoring
      PGPASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD, for example in .env}
    ports:
      - "127.0.0.1:8080:8080"
    depends_on:
      db:
        condition: service_healthy
    healthcheck:
      test: ["CMD", "dotnet", "ScoringService.Api.dll", "probe", "http://localhost:8080/health/ready"]
      interval: 15s
      timeout: 8s
      start_period: 30s
    stop_grace_period: 35s
    restart: unless-stopped

volumes:
  data:
