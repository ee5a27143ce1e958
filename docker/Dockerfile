# From the project's root: docker build -f docker/Dockerfile -t tarifbuch .
FROM node:20-bookworm AS build
WORKDIR /app
COPY package.json package-lock.json .npmrc tsconfig.json nest-cli.json ./
COPY apps apps
COPY libs libs
# The install builds too.
RUN npm ci --include=dev --no-audit --no-fund && npm prune --omit=dev --ignore-scripts

FROM node:20-bookworm-slim
ENV NODE_ENV=production PORT=3000 TARIFBUCH_HOST=0.0.0.0 \
    TARIFBUCH_STORE=/data/tarifbuch.sqlite TARIFBUCH_KEYS=/keys TARIFBUCH_CHECKPOINTS=/checkpoints
COPY --from=build /app/package.json /app/package.json
COPY --from=build /app/node_modules /app/node_modules
COPY --from=build /app/dist /app/dist
RUN install -d -o node -g node /data /keys /checkpoints && ln -s /app/dist/apps/cli/src/main.js /usr/local/bin/tarifbuch
USER node
WORKDIR /data
EXPOSE 3000
HEALTHCHECK CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.PORT}/health/ready`).then(({ ok }) => process.exit(ok ? 0 : 1))"]
ENTRYPOINT ["tarifbuch"]
CMD ["serve"]
