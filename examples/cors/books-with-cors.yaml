version: 1
virtualServices:
  books:
    hosts: [localhost]
    http:
      - route: [{ destination: { host: books } }]
        corsPolicy:
          allowOrigins: [{ exact: "http://localhost:3001" }]
          allowMethods: [GET, PUT]
          allowHeaders: [Content-Type]
          maxAge: 24h
