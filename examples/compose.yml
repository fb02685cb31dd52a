services:
  db:
    image: "postgres:16" # pinned
    ports: ["5432:5432"]
