# Build from the repository's root: docker build -f infra/Dockerfile -t evenhand .
FROM node:22-bookworm-slim AS build
WORKDIR /source
COPY . .
RUN npm run build

# Only what the server loads at run time, at the versions in the lockfile.
FROM node:22-bookworm-slim AS dependencies
WORKDIR /app
COPY package.json pnpm-lock.yaml pnpm-workspace.yaml ./
RUN npx -y "$(node -p 'require("./package.json").packageManager')" install --prod --frozen-lockfile --ignore-scripts

FROM node:22-bookworm-slim
ENV NODE_ENV=production EVENHAND_DATA_DIR=/data
WORKDIR /app
COPY --from=dependencies /app ./
COPY --from=build /source/dist ./dist
RUN install -d -m 700 -o node -g node /data
USER node
EXPOSE 3000
HEALTHCHECK --interval=10s --timeout=5s --start-period=20s \
  CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.PORT || 3000}/healthz`).then((answer) => process.exit(answer.ok ? 0 : 1))"]
ENTRYPOINT ["node", "dist/evenhand.js"]
CMD ["serve"]
