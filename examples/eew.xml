<?xml version="1.0" encoding="UTF-8"?>
<!-- Composed for denbun. No such event took place. -->
<Report xmlns="http://xml.kishou.go.jp/jmaxml1/">
  <Control>
    <Title>緊急地震速報（地震動予報）</Title>
    <DateTime>2030-05-01T03:00:15Z</DateTime>
    <Status>訓練</Status>
    <EditorialOffice>気象庁本庁</EditorialOffice>
    <PublishingOffice>気象庁</PublishingOffice>
  </Control>
  <Head xmlns="http://xml.kishou.go.jp/jmaxml1/informationBasis1/">
    <Title>緊急地震速報（地震動予報）</Title>
    <ReportDateTime>2030-05-01T12:00:15+09:00</ReportDateTime>
    <TargetDateTime>2030-05-01T12:00:15+09:00</TargetDateTime>
    <EventID>20300501120000</EventID>
    <InfoType>発表</InfoType>
    <Serial>4</Serial>
    <InfoKind>緊急地震速報</InfoKind>
    <InfoKindVersion>1.0_0</InfoKindVersion>
    <Headline>
      <Text>駿河湾で地震　東海で強い揺れ</Text>
      <Information type="緊急地震速報（地方予報区）">
        <Item>
          <Kind><Name>緊急地震速報（警報）</Name><Code>31</Code></Kind>
          <LastKind><Name>緊急地震速報（警報）</Name><Code>31</Code></LastKind>
          <Areas codeType="緊急地震速報／地方予報区"><Area><Name>東海</Name><Code>9936</Code></Area></Areas>
        </Item>
      </Information>
      <Information type="緊急地震速報（府県予報区）">
        <Item>
          <Kind><Name>緊急地震速報（警報）</Name><Code>31</Code></Kind>
          <LastKind><Name>緊急地震速報（警報）</Name><Code>31</Code></LastKind>
          <Areas codeType="緊急地震速報／府県予報区"><Area><Name>静岡</Name><Code>9220</Code></Area></Areas>
        </Item>
      </Information>
      <Information type="緊急地震速報（細分区域）">
        <Item>
          <Kind><Name>緊急地震速報（警報）</Name><Code>31</Code></Kind>
          <LastKind><Name>なし</Name><Code>00</Code></LastKind>
          <Areas codeType="地震情報／細分区域"><Area><Name>静岡県伊豆</Name><Code>440</Code></Area></Areas>
        </Item>
        <Item>
          <Kind><Name>緊急地震速報（警報）</Name><Code>31</Code></Kind>
          <LastKind><Name>緊急地震速報（警報）</Name><Code>31</Code></LastKind>
          <Areas codeType="地震情報／細分区域">
            <Area><Name>静岡県中部</Name><Code>442</Code></Area>
            <Area><Name>静岡県西部</Name><Code>443</Code></Area>
          </Areas>
        </Item>
      </Information>
    </Headline>
  </Head>
  <Body xmlns="http://xml.kishou.go.jp/jmaxml1/body/seismology1/" xmlns:jmx_eb="http://xml.kishou.go.jp/jmaxml1/elementBasis1/">
    <Earthquake>
      <OriginTime>2030-05-01T12:00:00+09:00</OriginTime>
      <ArrivalTime>2030-05-01T12:00:04+09:00</ArrivalTime>
      <Hypocenter>
        <Area>
          <Name>駿河湾</Name>
          <Code type="震央地名">485</Code>
          <jmx_eb:Coordinate description="北緯３４．７度　東経１３８．５度　深さ　２０ｋｍ">+34.7+138.5-20000/</jmx_eb:Coordinate>
          <ReduceName>静岡県</ReduceName>
          <ReduceCode type="短縮用震央地名">9220</ReduceCode>
          <LandOrSea>海域</LandOrSea>
        </Area>
        <Accuracy>
          <Epicenter rank="4" rank2="9">NaN</Epicenter>
          <Depth rank="4">NaN</Depth>
          <MagnitudeCalculation rank="5">NaN</MagnitudeCalculation>
          <NumberOfMagnitudeCalculation>5</NumberOfMagnitudeCalculation>
        </Accuracy>
      </Hypocenter>
      <jmx_eb:Magnitude type="Mj" description="Ｍ７．０">7.0</jmx_eb:Magnitude>
    </Earthquake>
    <Intensity>
      <Forecast>
        <CodeDefine><Type xpath="Pref/Area/Code">地震情報／細分区域</Type><Type xpath="Pref/Code">緊急地震速報／府県予報区</Type><Type xpath="Pref/Area/Category/Kind/Code">緊急地震速報</Type></CodeDefine>
        <ForecastInt><From>6+</From><To>6+</To></ForecastInt>
        <ForecastLgInt><From>3</From><To>3</To></ForecastLgInt>
        <Appendix>
          <MaxIntChange>1</MaxIntChange>
          <MaxLgIntChange>0</MaxLgIntChange>
          <MaxIntChangeReason>9</MaxIntChangeReason>
        </Appendix>
        <Pref>
          <Name>山梨</Name>
          <Code>9190</Code>
          <Area>
            <Name>山梨県中・西部</Name>
            <Code>411</Code>
            <Category><Kind><Name>緊急地震速報（予報）</Name><Code>00</Code></Kind></Category>
            <ForecastInt><From>4</From><To>4</To></ForecastInt>
            <ForecastLgInt><From>1</From><To>1</To></ForecastLgInt>
            <ArrivalTime>2030-05-01T12:00:31+09:00</ArrivalTime>
          </Area>
        </Pref>
        <Pref>
          <Name>静岡</Name>
          <Code>9220</Code>
          <Area>
            <Name>静岡県中部</Name>
            <Code>442</Code>
            <Category><Kind><Name>緊急地震速報（警報）</Name><Code>11</Code></Kind></Category>
            <ForecastInt><From>6-</From><To>6+</To></ForecastInt>
            <ForecastLgInt><From>3</From><To>3</To></ForecastLgInt>
            <Condition>既に主要動到達と推測</Condition>
          </Area>
        </Pref>
        <Pref>
          <Name>静岡</Name>
          <Code>9220</Code>
          <Area>
            <Name>静岡県西部</Name>
            <Code>443</Code>
            <Category><Kind><Name>緊急地震速報（警報）</Name><Code>10</Code></Kind></Category>
            <ForecastInt><From>5-</From><To>5+</To></ForecastInt>
            <ForecastLgInt><From>2</From><To>2</To></ForecastLgInt>
            <ArrivalTime>2030-05-01T12:00:22+09:00</ArrivalTime>
          </Area>
        </Pref>
        <Pref>
          <Name>静岡</Name>
          <Code>9220</Code>
          <Area>
            <Name>静岡県伊豆</Name>
            <Code>440</Code>
            <Category><Kind><Name>緊急地震速報（警報）</Name><Code>19</Code></Kind></Category>
            <ForecastInt><From>5+</From><To>5+</To></ForecastInt>
            <ForecastLgInt><From>1</From><To>1</To></ForecastLgInt>
            <ArrivalTime>2030-05-01T12:00:14+09:00</ArrivalTime>
          </Area>
        </Pref>
      </Forecast>
    </Intensity>
    <Comments>
      <WarningComment codeType="固定付加文">
        <Text>強い揺れに警戒してください。</Text>
        <Code>0201</Code>
      </WarningComment>
    </Comments>
  </Body>
</Report>
