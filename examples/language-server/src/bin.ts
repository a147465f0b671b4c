#!/usr/bin/env node
import { createConnection } from "vscode-languageserver/node.js";
import { serve } from "./server.js";

// Editors add `--stdio` or nothing, and both mean this.
serve(createConnection(process.stdin, process.stdout));
