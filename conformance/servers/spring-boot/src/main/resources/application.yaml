server.address: 127.0.0.1
# Or each hundredth reply has another header.
server.tomcat.max-keep-alive-requests: -1
# Or it waits for the stream that a case leaves open.
server.shutdown: immediate
spring:
  # The same settings as on the other runtimes, but through Spring's Environment.
  config.import: classpath:META-INF/microprofile-config.properties
  mvc.servlet.path: /mvc
  # Boot's error page has a timestamp, so no two servers' replies could be compared.
  autoconfigure.exclude:
    - org.springframework.boot.autoconfigure.web.servlet.error.ErrorMvcAutoConfiguration
    - org.springframework.boot.webmvc.autoconfigure.error.ErrorMvcAutoConfiguration
  security.user: {name: clerk, password: Xk29plum}
counterfoil:
  mask:
    exemptKeys: [pinCode]
    keys:
      - hatSize
      - shoeSize
