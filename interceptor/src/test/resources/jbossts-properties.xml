<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE properties SYSTEM "http://java.sun.com/dtd/properties.dtd">
<properties>
  <!-- Narayana opens no socket, and writes nothing outside the build directory. -->
  <entry key="CoordinatorEnvironmentBean.transactionStatusManagerEnable">NO</entry>
  <entry key="CoreEnvironmentBean.nodeIdentifier">test</entry>
  <entry key="CoreEnvironmentBean.processImplementationClassName">com.arjuna.ats.internal.arjuna.utils.UuidProcessId</entry>
  <entry key="ObjectStoreEnvironmentBean.objectStoreDir">target/transactions</entry>
</properties>
