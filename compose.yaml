# The servers that some tests need. They take no password, so they listen on loopback only.
# Their URLs are the defaults of .ci/run:
#   postgres://root@127.0.0.1:5432/test   mysql://root@127.0.0.1:3306/test
#   nats://127.0.0.1:4222                 redis://127.0.0.1:6379
# For MongoDB, set HEDDLE_MONGODB_URL to mongodb://127.0.0.1:27017/?directConnection=true
services:
  postgres:
    image: postgres:15
    environment: { POSTGRES_USER: root, POSTGRES_DB: test, POSTGRES_HOST_AUTH_METHOD: trust }
    ports: ["127.0.0.1:5432:5432"]
  mariadb:
    image: mariadb:10.11
    environment: { MARIADB_ALLOW_EMPTY_ROOT_PASSWORD: "yes", MARIADB_DATABASE: test }
    ports: ["127.0.0.1:3306:3306"]
  nats:
    image: nats:2
    ports: ["127.0.0.1:4222:4222"]
  redis:
    image: redis:7
    ports: ["127.0.0.1:6379:6379"]
  mongodb:
    image: mongo:8
    command: ["--replSet", "heddle"]
    ports: ["127.0.0.1:27017:27017"]
    # Transactions need a replica set. The first check makes one of this node.
    healthcheck:
      test:
        - CMD
        - mongosh
        - --quiet
        - --eval
        - >-
          if (!db.hello().setName) rs.initiate({ _id: 'heddle', members: [{ _id: 0, host: '127.0.0.1:27017' }] });
          quit(db.hello().isWritablePrimary ? 0 : 1)
      interval: 2s
      retries: 30
