#!/usr/bin/env node
require('../dist/src/providers/bundle.js').loadBundle('pulumi').run();
