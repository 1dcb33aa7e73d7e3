# Any image with Node 20 or later, npm and a shell will do. Pin it by digest for builds that can be repeated.
ARG BASE=node:lts-slim

FROM ${BASE} AS build
WORKDIR /opt/selvedge
COPY package.json package-lock.json ./
# Only the server's packages and the compiler, at the lock file's versions. What the constructs, the providers and
# `selvedge dev` need stays behind.
RUN npm pkg delete devDependencies peerDependencies peerDependenciesMeta \
      dependencies.tsx 'dependencies[@msgpack/msgpack]' 'dependencies[@peculiar/x509]' \
 && npm pkg set 'devDependencies.typescript=*' 'devDependencies[@types/node]=*' \
 && npm ci --include=dev --ignore-scripts --no-audit --no-fund --no-update-notifier
COPY tsconfig.json tsconfig.build.json ./
COPY constructs constructs
COPY src src
RUN npm run build:console \
 && npm run build:modules -- --noCheck --declaration false --incremental false --tsBuildInfoFile null \
 && npm pkg delete devDependencies \
 && npm prune --ignore-scripts --no-audit --no-fund --no-update-notifier

FROM ${BASE}
WORKDIR /opt/selvedge
COPY --from=build /opt/selvedge/package.json ./
COPY --from=build /opt/selvedge/node_modules node_modules
COPY --from=build /opt/selvedge/dist/src dist/src
COPY LICENSE ./
COPY bin/selvedge.js bin/
RUN mkdir -p /data /usr/local/bin \
 && chown 1000:1000 /data \
 && ln -s /opt/selvedge/bin/selvedge.js /usr/local/bin/selvedge

# With the admin port beyond loopback, the edge does not start without SELVEDGE_TOKEN.
ENV NODE_ENV=production \
    SELVEDGE_LISTEN=0.0.0.0:8080 \
    SELVEDGE_ADMIN=0.0.0.0:9180 \
    SELVEDGE_DATA_DIR=/data

# By number, so that Kubernetes can tell that it is not root.
USER 1000:1000
VOLUME /data
EXPOSE 8080 9180
HEALTHCHECK --interval=10s --timeout=5s --start-period=60s CMD ["node", "/opt/selvedge/dist/src/cli/health-check.js"]
ENTRYPOINT ["selvedge"]
CMD ["serve"]
