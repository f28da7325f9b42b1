<?xml version="1.0" encoding="UTF-8"?>
<!-- Composed for denbun. No such event took place. -->
<Report xmlns="http://xml.kishou.go.jp/jmaxml1/">
  <Control>
    <Title>北海道・三陸沖後発地震注意情報</Title>
    <DateTime>2030-05-01T05:01:00Z</DateTime>
    <Status>通常</Status>
    <EditorialOffice>気象庁本庁</EditorialOffice>
    <PublishingOffice>気象庁</PublishingOffice>
  </Control>
  <Head xmlns="http://xml.kishou.go.jp/jmaxml1/informationBasis1/">
    <Title>北海道・三陸沖後発地震注意情報</Title>
    <ReportDateTime>2029-05-01T14:01:00+09:00</ReportDateTime>
    <TargetDateTime>2030-05-01T14:01:00+09:00</TargetDateTime>
    <EventID>20300501140100</EventID>
    <InfoType>発表</InfoType>
    <Serial/>
    <InfoKind>北海道・三陸沖後発地震注意情報</InfoKind>
    <InfoKindVersion>1.0_0</InfoKindVersion>
    <Headline><Text/></Headline>
  </Head>
  <Body xmlns="http://xml.kishou.go.jp/jmaxml1/body/seismology1/" xmlns:jmx_eb="http://xml.kishou.go.jp/jmaxml1/elementBasis1/">
    <EarthquakeInfo type="北海道・三陸沖後発地震注意情報">
      <InfoKind>北海道・三陸沖後発地震注意情報</InfoKind>
      <Text>備えを確かめてください</Text>
      <Appendix>参考の説明</Appendix>
    </EarthquakeInfo>
  </Body>
</Report>
