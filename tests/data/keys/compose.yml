# Services
x-base: &base
  restart: always
  limits: { cpu: 1, memory: 1G }

services:
  db:
    <<: *base
    image: 'postgres:16'  # pinned
    ports: ["5432:5432", 80]
    env:
    - A=1
    - name: B   # second
      value:
    -   - nested
        - list
    # zz: 1
  web:
    command: |  # a script
      make
        # not a comment

      make test
    about: >-
      folded
      text
    long: plain text
      on two lines
    "quoted key": "a\tb"
    empty: {}
    flow: [
      a, # first
      b
    ]
kept: |+
  text

last: 1.5
