<?xml version="1.0" encoding="UTF-8"?>
<s:Envelope xmlns:s="http://schemas.xmlsoap.org/soap/envelope/" xmlns:b="urn:example:bank:service"><s:Header><b:Login><b:User>fjordkaffe</b:User><b:Password>p_xqsKC56wirdx</b:Password></b:Login></s:Header><s:Body><b:GetBalance><b:Account>NO9386011117947</b:Account><b:AsOf>2026-12-26T16:08:58Z</b:AsOf></b:GetBalance></s:Body></s:Envelope>
