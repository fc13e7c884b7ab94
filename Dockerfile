FROM node:22-bookworm-slim AS build
WORKDIR /app
COPY package.json package-lock.json ./
RUN npm ci --include=dev --ignore-scripts --no-audit --no-fund
COPY . .
RUN npm run build && npm prune --omit=dev --ignore-scripts --no-audit --no-fund

FROM node:22-bookworm-slim
WORKDIR /app
COPY --from=build /app/package.json /app/LICENSE ./
COPY --from=build /app/node_modules node_modules
COPY --from=build /app/dist dist
COPY --from=build /app/legacy-pages legacy-pages
COPY --from=build /app/deploy/health-check.mjs deploy/
# An archive's index is kept here. Nothing else is ever written.
ENV NODE_ENV=production XDG_CACHE_HOME=/cache
RUN mkdir /cache && chown node:node /cache
USER node
EXPOSE 8080
# Indexing a large archive comes before the first answer.
HEALTHCHECK --interval=10s --timeout=5s --start-period=10m CMD ["node", "deploy/health-check.mjs", "8080"]
# Arguments of `docker run` follow these: the source, such as /archive, and any flags.
ENTRYPOINT ["node", "dist/cli.js", "serve", "--host", "0.0.0.0", "--port", "8080"]
