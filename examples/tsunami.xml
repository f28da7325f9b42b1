<?xml version="1.0" encoding="UTF-8"?>
<!-- Composed for denbun. No such event took place. -->
<Report xmlns="http://xml.kishou.go.jp/jmaxml1/">
  <Control>
    <Title>津波警報・注意報・予報a</Title>
    <DateTime>2030-05-01T03:02:30Z</DateTime>
    <Status>訓練</Status>
    <EditorialOffice>気象庁本庁</EditorialOffice>
    <PublishingOffice>気象庁</PublishingOffice>
  </Control>
  <Head xmlns="http://xml.kishou.go.jp/jmaxml1/informationBasis1/">
    <Title>大津波警報・津波警報・津波注意報・津波予報</Title>
    <ReportDateTime>2030-05-01T12:02:00+09:00</ReportDateTime>
    <TargetDateTime>2030-05-01T12:02:00+09:00</TargetDateTime>
    <EventID>20300501120000</EventID>
    <InfoType>発表</InfoType>
    <Serial/>
    <InfoKind>津波警報・注意報・予報</InfoKind>
    <InfoKindVersion>1.0_0</InfoKindVersion>
    <Headline>
      <Text/>
      <Information type="津波予報領域表現">
        <Item>
          <Kind><Name>大津波警報</Name><Code>52</Code></Kind>
          <Areas codeType="津波予報区"><Area><Name>静岡県</Name><Code>380</Code></Area></Areas>
        </Item><Item><Kind><Name>津波警報</Name><Code>51</Code></Kind><Areas codeType="津波予報区"><Area><Name>愛知県外海</Name><Code>390</Code></Area></Areas></Item>
      </Information>
    </Headline>
  </Head>
  <Body xmlns="http://xml.kishou.go.jp/jmaxml1/body/seismology1/" xmlns:jmx_eb="http://xml.kishou.go.jp/jmaxml1/elementBasis1/">
    <Tsunami>
      <Forecast>
        <CodeDefine><Type xpath="Item/Area/Code">津波予報区</Type><Type xpath="Item/Category/Kind/Code">警報等情報要素／津波警報・注意報・予報</Type><Type xpath="Item/Category/LastKind/Code">警報等情報要素／津波警報・注意報・予報</Type></CodeDefine>
        <Item>
          <Area><Name>伊豆諸島</Name><Code>320</Code></Area>
          <Category>
            <Kind><Name>津波注意報</Name><Code>62</Code></Kind>
            <LastKind><Name>津波警報</Name><Code>51</Code></LastKind>
          </Category>
          <FirstHeight><ArrivalTime>2030-05-01T12:40:00+09:00</ArrivalTime></FirstHeight>
          <MaxHeight>
            <jmx_eb:TsunamiHeight type="津波の高さ" unit="m" description="１ｍ">1</jmx_eb:TsunamiHeight>
          </MaxHeight>
        </Item>
        <Item>
          <Area><Name>静岡県</Name><Code>380</Code></Area>
          <Category>
            <Kind><Name>大津波警報：発表</Name><Code>53</Code></Kind>
            <LastKind><Name>津波なし</Name><Code>00</Code></LastKind>
          </Category>
          <FirstHeight>
            <ArrivalTime>2030-05-01T12:10:00+09:00</ArrivalTime>
            <Condition>ただちに津波来襲と予測</Condition>
          </FirstHeight>
          <MaxHeight>
            <jmx_eb:TsunamiHeight type="津波の高さ" unit="m" condition="不明" description="巨大">NaN</jmx_eb:TsunamiHeight>
          </MaxHeight>
        </Item>
        <Item>
          <Area><Name>愛知県外海</Name><Code>390</Code></Area>
          <Category>
            <Kind><Name>津波警報</Name><Code>51</Code></Kind>
            <LastKind><Name>津波警報</Name><Code>51</Code></LastKind>
          </Category>
          <FirstHeight><Condition>津波到達中と推測</Condition></FirstHeight>
          <MaxHeight>
            <jmx_eb:TsunamiHeight type="津波の高さ" unit="m" condition="不明" description="高い">NaN</jmx_eb:TsunamiHeight>
          </MaxHeight>
        </Item>
        <Item>
          <Area><Name>千葉県内房</Name><Code>311</Code></Area>
          <Category>
            <Kind><Name>津波予報（若干の海面変動）</Name><Code>72</Code></Kind>
            <LastKind><Name>津波注意報</Name><Code>62</Code></LastKind>
          </Category>
          <MaxHeight>
            <jmx_eb:TsunamiHeight type="津波の高さ" unit="m" description="０．２ｍ未満">0.2</jmx_eb:TsunamiHeight>
          </MaxHeight>
        </Item>
      </Forecast>
    </Tsunami>
    <Earthquake>
      <OriginTime>2030-05-01T12:00:00+09:00</OriginTime>
      <ArrivalTime>2030-05-01T12:00:04+09:00</ArrivalTime>
      <Hypocenter>
        <Area>
          <Name>駿河湾</Name>
          <Code type="震央地名">485</Code>
          <jmx_eb:Coordinate description="北緯３４．７度　東経１３８．５度　深さ　２０ｋｍ">+34.7+138.5-20000/</jmx_eb:Coordinate>
        </Area>
      </Hypocenter>
      <jmx_eb:Magnitude type="Mj" condition="不明" description="Ｍ８を超える巨大地震">NaN</jmx_eb:Magnitude>
    </Earthquake>
    <Comments>
      <WarningComment codeType="固定付加文">
        <Text>高い所へ逃げてください</Text>
        <Code>0149 0121</Code>
      </WarningComment>
    </Comments>
  </Body>
</Report>
