<?xml version="1.0" encoding="UTF-8"?>
<web-fragment xmlns="https://jakarta.ee/xml/ns/jakartaee" version="6.0">
  <error-page>
    <error-code>401</error-code>
    <location>/errors/unauthorized</location>
  </error-page>
  <security-constraint>
    <web-resource-collection>
      <web-resource-name>For clerks</web-resource-name>
      <url-pattern>/servlet/guarded</url-pattern>
      <url-pattern>/async/guarded</url-pattern>
      <url-pattern>/platform/secured</url-pattern>
      <url-pattern>/container-calls/signed-mail</url-pattern>
      <url-pattern>/chat</url-pattern>
    </web-resource-collection>
    <auth-constraint>
      <role-name>clerks</role-name>
    </auth-constraint>
  </security-constraint>
  <security-role>
    <role-name>clerks</role-name>
  </security-role>
</web-fragment>
