# This file has mistakes on purpose.
name: café
logLevel: warnign
server:
  hots: example.org
  port: "8080"
routes:
  - path: /menu
  - method: POST
    timeout: 0
