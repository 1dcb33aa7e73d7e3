#!/usr/bin/env node
require('../dist/src/providers/pulumi/main.js');
