<?xml version="1.0" encoding="UTF-8"?>
<!-- Composed, with one case of each rule of lossless JSON. composed.json was written from those rules. -->
<r:Report xmlns:r="http://xml.kishou.go.jp/jmaxml1/" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <r:Control>
    <r:Title>噴火に関する火山観測報</r:Title>
    <r:DateTime>2030-05-01T03:00:00Z</r:DateTime>
    <r:Status>訓練</r:Status>
    <r:EditorialOffice>気象庁本庁</r:EditorialOffice>
    <r:PublishingOffice>気象庁</r:PublishingOffice>
  </r:Control>
  <Head xmlns="http://xml.kishou.go.jp/jmaxml1/informationBasis1/">
    <Title><![CDATA[<作例>]]> &amp; "引用"</Title>
    <ReportDateTime>2030-05-01T12:00:00+09:00</ReportDateTime>
    <TargetDateTime xsi:nil="true"/>
    <EventID>1</EventID>
    <InfoType>発表</InfoType>
    <Serial/>
    <InfoKind>作例</InfoKind>
    <InfoKindVersion>1.0_0</InfoKindVersion>
    <Headline>
      <Text> 一行目
二行目&#9;</Text>
      <Information type="作例">
        <Item>
          <Kind><Name>噴火</Name></Kind>
          <Areas codeType="火山名"><Area><Name>富士山</Name><Code>314</Code></Area></Areas>
        </Item>
      </Information>
    </Headline>
  </Head>
  <Body xmlns="http://xml.kishou.go.jp/jmaxml1/body/volcanology1/" xmlns:add="http://xml.kishou.go.jp/jmaxml1/addition1/">
    <VolcanoObservation>
      <EventTime><EventDateTime dubious="頃">2030-05-01T11:59:00+09:00</EventDateTime></EventTime>
    </VolcanoObservation>
    <add:A unit="m">1</add:A>
    <add:B>2</add:B>
    <add:A> <C xmlns="urn:other"/> </add:A>
  </Body>
</r:Report>
