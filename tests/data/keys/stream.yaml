---
kind: A
spec:
    n: 1
...
---
- a: |
    x
  b: 2
- c