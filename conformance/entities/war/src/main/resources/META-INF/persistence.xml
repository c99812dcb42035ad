<?xml version="1.0" encoding="UTF-8"?>
<persistence xmlns="https://jakarta.ee/xml/ns/persistence" version="3.0">
  <persistence-unit name="club">
    <jta-data-source>java:comp/DefaultDataSource</jta-data-source>
    <class>dev.counterfoil.conformance.entities.Loan</class>
    <class>dev.counterfoil.conformance.entities.Person</class>
    <properties>
      <property name="jakarta.persistence.schema-generation.database.action" value="create"/>
    </properties>
  </persistence-unit>
</persistence>
