<?xml version="1.0" encoding="UTF-8"?>
<Transfer xmlns="urn:example:payments:xsd:transfer.002" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
    <Hdr>
        <MsgRef>B4EBF4B6E1C60AA3</MsgRef>
        <Made>2026-12-21T04:25:22Z</Made>
        <Sender>
            <Org>
                <Id>urn:example:bank:north</Id>
            </Org>
        </Sender>
    </Hdr>
    <Order>
        <Ref>213bca7f-d644-4e2f-8dec-6823fb5c9d56</Ref>
        <Amt Ccy="EUR">238.09</Amt>
        <Due>2026-03-04</Due>
        <Payer>
            <Nm>Fjordkaffe AS</Nm>
            <Adr>
                <Strt>Kaigata 14</Strt>
                <Town>Bergen</Town>
                <Ctry>NO</Ctry>
            </Adr>
            <Acct>
                <Id>
                    <IBAN>NO3258271490415</IBAN>
                </Id>
            </Acct>
            <Bank>
                <BIC>EXMPNOKKXXX</BIC>
            </Bank>
        </Payer>
        <Payee>
            <Nm>Tea &amp; Tins Ltd</Nm>
            <Adr>
                <Strt>Kaigata 14</Strt>
                <Town>Bergen</Town>
                <Ctry>NO</Ctry>
            </Adr>
            <Acct>
                <Id>
                    <IBAN>NO1124765409598</IBAN>
                </Id>
            </Acct>
            <Bank>
                <BIC>EXMPNOKKXXX</BIC>
            </Bank>
        </Payee>
        <Msg>Invoice 2026-004410</Msg>
    </Order>
    <Order>
        <Ref>15a0cce6-0e2e-440a-a9ca-862d6e4505f5</Ref>
        <Amt Ccy="EUR">6245.64</Amt>
        <Due>2026-03-04</Due>
        <Payer>
            <Nm>Fjordkaffe AS</Nm>
            <Adr>
                <Strt>Kaigata 14</Strt>
                <Town>Bergen</Town>
                <Ctry>NO</Ctry>
            </Adr>
            <Acct>
                <Id>
                    <IBAN>NO4272077453747</IBAN>
                </Id>
            </Acct>
            <Bank>
                <BIC>EXMPNOKKXXX</BIC>
            </Bank>
        </Payer>
        <Payee>
            <Nm>Tea &amp; Tins Ltd</Nm>
            <Adr>
                <Strt>Kaigata 14</Strt>
                <Town>Bergen</Town>
                <Ctry>NO</Ctry>
            </Adr>
            <Acct>
                <Id>
                    <IBAN>NO2634025846670</IBAN>
                </Id>
            </Acct>
            <Bank>
                <BIC>EXMPNOKKXXX</BIC>
            </Bank>
        </Payee>
        <Msg>Invoice 2026-004411</Msg>
    </Order>
</Transfer>
