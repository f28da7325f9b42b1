<?xml version="1.0" encoding="utf-8"?>
<!-- Composed for denbun. -->
<feed xmlns="http://www.w3.org/2005/Atom"><updated>2030-05-01T12:05:00+09:00</updated>
<entry><title>震度速報</title><id>urn:composed:1</id><updated>2030-05-01T03:02:00Z</updated><link type="application/xml" href="/data/1_VXSE51.xml"/></entry>
<entry><id>urn:composed:2</id><updated>soon</updated><link rel="related" href="x"/><content type="text">a &amp; b</content></entry>
</feed>
