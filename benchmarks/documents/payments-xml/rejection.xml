<?xml version="1.0" encoding="UTF-8"?>
<Status xmlns="urn:example:payments:xsd:status.002" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
	<Hdr>
		<MsgRef>C8B6EAFFB74B589B</MsgRef>
		<Made>2026-10-13T10:46:31Z</Made>
		<Sender>
			<Org>
				<Id>urn:example:bank:north</Id>
			</Org>
		</Sender>
	</Hdr>
	<Of>
		<MsgRef>48BFCBCF26433798</MsgRef>
		<State>REJECTED</State>
		<Why>
			<Cd>CLOSED</Cd>
			<Text>The account was closed on 2026-02-27: ask the payee for another.</Text>
		</Why>
	</Of>
</Status>
