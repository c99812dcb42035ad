name: Counterfoil Core
description: An audit trail of requests, messages, jobs and calls, masked by default, that adds no other extension
metadata:
  short-name: counterfoil-core
  keywords:
    - audit
    - logging
    - masking
  categories:
    - observability
    - security
  status: stable
  config:
    - counterfoil.
