name: Counterfoil
description: An audit trail of HTTP exchanges and CDI calls, masked by default
metadata:
  keywords:
    - audit
    - logging
  categories:
    - observability
  config:
    - counterfoil.
