#!/usr/bin/env bash
# Runs the tests of the edge's sockets on the oldest and the newest Node that it supports, because the fast path rests on
# a binding that Node may change. A version that is not the one on PATH comes from the npm package `node`.
set -euo pipefail
cd "$(dirname "$0")/.."

for major in 20 24; do
  node=node
  if [[ $(node --version) != "v$major."* ]]; then
    prefix=${XDG_CACHE_HOME:-$HOME/.cache}/selvedge/node-$major
    node=$prefix/node_modules/node/bin/node
    [ -x "$node" ] || npm install --prefix "$prefix" --no-audit --no-fund --loglevel error "node@$major"
  fi
  echo "== HTTP tests on Node $("$node" --version)"
  "$node" node_modules/jest/bin/jest.js test/edge/listeners test/edge/upstream test/edge/wire "$@"
done
