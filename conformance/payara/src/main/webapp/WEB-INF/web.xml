<?xml version="1.0" encoding="UTF-8"?>
<web-app xmlns="https://jakarta.ee/xml/ns/jakartaee" version="6.0">
  <security-constraint>
    <web-resource-collection>
      <web-resource-name>secured</web-resource-name>
      <url-pattern>/platform/secured</url-pattern>
    </web-resource-collection>
    <auth-constraint>
      <role-name>clerks</role-name>
    </auth-constraint>
  </security-constraint>
  <security-role>
    <role-name>clerks</role-name>
  </security-role>
</web-app>
