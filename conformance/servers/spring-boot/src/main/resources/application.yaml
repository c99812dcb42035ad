server.address: 127.0.0.1
# Or each hundredth reply has another header.
server.tomcat.max-keep-alive-requests: -1
spring:
  # The same settings as on the other runtimes, but through Spring's Environment.
  config.import: classpath:META-INF/microprofile-config.properties
  mvc.servlet.path: /mvc
  security.user: {name: clerk, password: Xk29plum}
counterfoil:
  mask:
    exemptKeys: [pinCode]
    keys:
      - hatSize
      - shoeSize
