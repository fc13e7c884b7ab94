# ARCHIVE=/path/to/site docker compose up --build
# See docs/deployment.md.
services:
  rebrew:
    build: .
    # For one file in the folder, set SOURCE=crawl.warc.gz.
    command: ["/archive/${SOURCE:-}", "--quiet"]
    volumes:
      - ${ARCHIVE:-./legacy-pages}:/archive:ro
      - index:/cache
    deploy:
      replicas: ${REPLICAS:-2}
    read_only: true
    cap_drop: [ALL]
    security_opt: ["no-new-privileges:true"]
    restart: unless-stopped

  nginx:
    image: nginx:stable-alpine
    user: nginx
    entrypoint: ["nginx", "-p", "/tmp/", "-e", "stderr", "-c", "/etc/rebrew/nginx.conf"]
    volumes:
      - ./deploy/nginx:/etc/rebrew:ro
    tmpfs: ["/tmp:mode=1777"]
    ports:
      - ${PORT:-8080}:8080
    depends_on:
      rebrew:
        condition: service_healthy
        restart: true
    read_only: true
    cap_drop: [ALL]
    security_opt: ["no-new-privileges:true"]
    restart: unless-stopped

volumes:
  index:
