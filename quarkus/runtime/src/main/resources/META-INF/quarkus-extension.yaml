name: Counterfoil
description: An audit trail of requests and calls, masked by default, together with Quarkus REST
metadata:
  short-name: counterfoil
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
