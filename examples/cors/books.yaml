version: 1
services:
  books:
    endpoints: [{ address: "127.0.0.1:3002" }]
virtualServices:
  books:
    hosts: [localhost]
    http:
      - route: [{ destination: { host: books } }]
