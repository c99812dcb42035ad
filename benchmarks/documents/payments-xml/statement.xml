<?xml version="1.0" encoding="UTF-8"?>
<Statement xmlns="urn:example:payments:xsd:statement.002" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <Hdr>
    <MsgRef>B153D69C3E01AAA6</MsgRef>
    <Made>2026-05-02T14:11:10Z</Made>
    <Sender>
      <Org>
        <Id>urn:example:bank:north</Id>
      </Org>
    </Sender>
  </Hdr>
  <Holder>
    <Nm>Fjordkaffe AS</Nm>
    <Adr>
      <Strt>Kaigata 14</Strt>
      <Town>Bergen</Town>
      <Ctry>NO</Ctry>
    </Adr>
    <Acct>
      <Id>
        <IBAN>NO1959660590847</IBAN>
      </Id>
    </Acct>
    <Bank>
      <BIC>EXMPNOKKXXX</BIC>
    </Bank>
  </Holder>
  <!-- Balances are as of the close of the banking day. -->
  <Bal>
    <Tp>
      <Cd>OPEN</Cd>
    </Tp>
    <Amt Ccy="EUR">64.33</Amt>
  </Bal>
  <Entry>
    <Amt Ccy="EUR">5971.42</Amt>
    <Side>DEBIT</Side>
    <Booked>
      <Dt>2026-03-01</Dt>
    </Booked>
    <Class>
      <Family>PAYMENT</Family>
      <Sub>DOMESTIC</Sub>
    </Class>
    <BankRef>001049889716</BankRef>
  </Entry>
  <Entry>
    <Amt Ccy="EUR">5076.27</Amt>
    <Side>DEBIT</Side>
    <Booked>
      <Dt>2026-03-02</Dt>
    </Booked>
    <Class>
      <Family>PAYMENT</Family>
      <Sub>DOMESTIC</Sub>
    </Class>
    <BankRef>000785798161</BankRef>
  </Entry>
  <Entry>
    <Amt Ccy="EUR">5499.48</Amt>
    <Side>CREDIT</Side>
    <Booked>
      <Dt>2026-03-03</Dt>
    </Booked>
    <Class>
      <Family>PAYMENT</Family>
      <Sub>DOMESTIC</Sub>
    </Class>
    <BankRef>019218448050</BankRef>
  </Entry>
  <Entry>
    <Amt Ccy="EUR">8242.83</Amt>
    <Side>CREDIT</Side>
    <Booked>
      <Dt>2026-03-04</Dt>
    </Booked>
    <Class>
      <Family>PAYMENT</Family>
      <Sub>DOMESTIC</Sub>
    </Class>
    <BankRef>035425660761</BankRef>
  </Entry>
  <Entry>
    <Amt Ccy="EUR">86.11</Amt>
    <Side>DEBIT</Side>
    <Booked>
      <Dt>2026-03-05</Dt>
    </Booked>
    <Class>
      <Family>PAYMENT</Family>
      <Sub>DOMESTIC</Sub>
    </Class>
    <BankRef>007804145767</BankRef>
  </Entry>
  <Entry>
    <Amt Ccy="EUR">2362.51</Amt>
    <Side>CREDIT</Side>
    <Booked>
      <Dt>2026-03-06</Dt>
    </Booked>
    <Class>
      <Family>PAYMENT</Family>
      <Sub>DOMESTIC</Sub>
    </Class>
    <BankRef>001692125395</BankRef>
  </Entry>
  <Entry>
    <Amt Ccy="EUR">4914.38</Amt>
    <Side>CREDIT</Side>
    <Booked>
      <Dt>2026-03-07</Dt>
    </Booked>
    <Class>
      <Family>PAYMENT</Family>
      <Sub>DOMESTIC</Sub>
    </Class>
    <BankRef>039017556142</BankRef>
  </Entry>
  <Entry>
    <Amt Ccy="EUR">8675.96</Amt>
    <Side>CREDIT</Side>
    <Booked>
      <Dt>2026-03-08</Dt>
    </Booked>
    <Class>
      <Family>PAYMENT</Family>
      <Sub>DOMESTIC</Sub>
    </Class>
    <BankRef>062953670708</BankRef>
  </Entry>
</Statement>
