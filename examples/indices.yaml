# yaml-language-server: $schema=../docs/ledger-file.schema.json
# Real index values that the five real price sheets use.
#
# The days on which they were first published are not known. Each entry has the date of the source that it names,
# or says which date it has instead. So --known-on sees these values later than suppliers did, and until then
# sees an older step of a levy.
format: tarifbuch/1

series:
  GP19-352222:
    name: Erdgas, bei Abgabe an Handel und Gewerbe
    frequency: monthly
    base: 2021
    source: Destatis 61241-0006
  GP19-351113:
    name: Elektrischer Strom, bei Abgabe an gewerbliche Anlagen
    frequency: monthly
    base: 2021
    source: Destatis 61241-0006
  GP19:
    name: Erzeugerpreise, gewerbliche Erzeugnisse insgesamt
    frequency: monthly
    base: 2021
    source: Destatis 61241
  HEL-DE:
    name: Leichtes Heizöl, 40 bis 50 hl, Deutschland
    frequency: monthly
    unit: EUR/hl
    source: Destatis 61241
  KWK:
    name: Üblicher Preis für KWK-Strom, nach Handelsquartal
    frequency: quarterly
    unit: EUR/MWh
    source: Bundesverband Kraft-Wärme-Kopplung (bkwk.de)
  TARIF-WZ08-D:
    name: Tarifliche Monatsverdienste, Energieversorgung
    frequency: quarterly
    base: 2020
    source: Destatis 62221-0002
  THE-GSU:
    name: Gasspeicherumlage
    frequency: step
    unit: EUR/MWh
    source: Trading Hub Europe
  THE-RLM:
    name: RLM-Bilanzierungsumlage
    frequency: step
    unit: EUR/MWh
    source: Trading Hub Europe
  THE-KU:
    name: Konvertierungsumlage
    frequency: step
    unit: EUR/MWh
    source: Trading Hub Europe
  BEHG-CO2:
    name: CO2-Festpreis
    frequency: yearly
    unit: EUR/t
    source: § 10 Abs. 2 BEHG

publications:
  - series: GP19-352222
    published: 2025-05-28
    source: Destatis, Statistischer Bericht Energiepreisentwicklung, April 2025
    values: {
      2019-10: 94.1, 2019-11: 94.2, 2019-12: 94.0, 2020-01: 93.4, 2020-02: 92.7, 2020-03: 92.5,
      2020-04: 92.3, 2020-05: 92.1, 2020-06: 92.1, 2020-07: 91.5, 2020-08: 91.4, 2020-09: 91.5,
      2020-10: 91.2, 2020-11: 91.3, 2020-12: 91.5, 2021-01: 94.3, 2021-02: 95.1, 2021-03: 96.4,
      2021-04: 96.8, 2021-05: 96.8, 2021-06: 97.2, 2021-07: 97.9, 2021-08: 98.7, 2021-09: 99.5,
      2021-10: 103.7, 2021-11: 112.0, 2021-12: 112.0, 2022-01: 143.0, 2022-02: 143.4, 2022-03: 155.5,
      2022-04: 159.8, 2022-05: 161.3, 2022-06: 164.8, 2022-07: 170.5, 2022-08: 186.0, 2022-09: 208.3,
      2022-10: 226.8, 2022-11: 240.5, 2022-12: 239.6, 2023-01: 225.3, 2023-02: 223.0, 2023-03: 218.8,
      2023-04: 215.6, 2023-05: 217.7, 2023-06: 213.6, 2023-07: 210.9, 2023-08: 209.2, 2023-09: 208.5,
      2023-10: 205.6, 2023-11: 203.3, 2023-12: 199.8, 2024-01: 196.8, 2024-02: 192.9, 2024-03: 188.3,
      2024-04: 189.0, 2024-05: 190.2, 2024-06: 189.6, 2024-07: 190.4, 2024-08: 191.3, 2024-09: 192.2,
      2024-10: 189.8, 2024-11: 190.8, 2024-12: 190.6, 2025-01: 187.0, 2025-02: 186.9, 2025-03: 187.1,
      2025-04: 186.1,
    }

  - series: GP19-352222
    published: 2026-12-21
    source: Destatis 61241-0006, second-hand from the public repository Dixonchoi22/commodity-dashboard
    note: Dated by the day of compilation.
    values: {
      2025-05: 185.5, 2025-06: 185.7, 2025-07: 185.7, 2025-08: 185.0, 2025-09: 183.4, 2025-10: 181.9,
      2025-11: 181.3, 2025-12: 180.1, 2026-01: 176.3, 2026-02: 176.0, 2026-03: 179.0, 2026-04: 183.7,
      2026-05: 182.4, 2026-06: 181.4, 2026-07: 181.7, 2026-08: 183.1, 2026-09: 187.0,
    }

  - series: GP19-351113
    published: 2025-05-28
    source: Destatis, Statistischer Bericht Energiepreisentwicklung, April 2025
    values: {
      2022-10: 122.3, 2022-11: 124.2, 2022-12: 125.6, 2023-01: 141.7, 2023-02: 142.7, 2023-03: 141.9,
      2023-04: 139.2, 2023-05: 135.1, 2023-06: 133.6, 2023-07: 131.3, 2023-08: 130.3, 2023-09: 130.5,
      2023-10: 127.7, 2023-11: 126.9, 2023-12: 126.6, 2024-01: 128.6, 2024-02: 127.1, 2024-03: 126.3,
      2024-04: 127.9, 2024-05: 128.6, 2024-06: 128.8, 2024-07: 128.7, 2024-08: 128.8, 2024-09: 129.1,
      2024-10: 128.9, 2024-11: 128.5, 2024-12: 128.3, 2025-01: 125.1, 2025-02: 124.1, 2025-03: 123.8,
      2025-04: 122.8,
    }

  - series: GP19-351113
    published: 2026-12-21
    source: Destatis 61241-0006, second-hand from the public repository Dixonchoi22/commodity-dashboard
    note: Dated by the day of compilation.
    values: {
      2025-05: 121.9, 2025-06: 122.1, 2025-07: 122.6, 2025-08: 122.2, 2025-09: 122.2, 2025-10: 122.4,
      2025-11: 122.6, 2025-12: 122.4, 2026-01: 116.0, 2026-02: 114.9, 2026-03: 113.3, 2026-04: 113.7,
      2026-05: 113.1, 2026-06: 112.8, 2026-07: 112.8, 2026-08: 113.3, 2026-09: 113.7,
    }

  - series: GP19
    published: 2026-12-21
    source: Destatis, Preisindizes im Überblick (open data)
    note: Dated by the day of compilation.
    values: {
      2020-10: 91.1, 2020-11: 91.3, 2020-12: 92.0, 2021-01: 93.3, 2021-02: 94.1, 2021-03: 95.0,
      2021-04: 95.9, 2021-05: 97.0, 2021-06: 98.1, 2021-07: 99.8, 2021-08: 101.0, 2021-09: 102.7,
      2021-10: 105.8, 2021-11: 106.8, 2021-12: 110.5, 2022-01: 114.7, 2022-02: 116.3, 2022-03: 121.9,
      2022-04: 125.3, 2022-05: 127.2, 2022-06: 128.2, 2022-07: 132.7, 2022-08: 139.9, 2022-09: 142.3,
      2022-10: 139.3, 2022-11: 135.0, 2022-12: 134.2, 2023-01: 133.5, 2023-02: 132.5, 2023-03: 131.1,
      2023-04: 131.8, 2023-05: 130.4, 2023-06: 129.8, 2023-07: 128.9, 2023-08: 129.2, 2023-09: 129.3,
      2023-10: 129.1, 2023-11: 128.3, 2023-12: 127.3, 2024-01: 127.6, 2024-02: 127.1, 2024-03: 127.3,
      2024-04: 127.5, 2024-05: 127.5, 2024-06: 127.7, 2024-07: 127.9, 2024-08: 128.2, 2024-09: 127.5,
      2024-10: 127.7, 2024-11: 128.4, 2024-12: 128.3, 2025-01: 128.2, 2025-02: 128.0, 2025-03: 127.1,
      2025-04: 126.3, 2025-05: 126.0, 2025-06: 126.1, 2025-07: 126.0, 2025-08: 125.4, 2025-09: 125.3,
      2025-10: 125.4, 2025-11: 125.4, 2025-12: 125.1, 2026-01: 124.4, 2026-02: 123.8, 2026-03: 126.9,
      2026-04: 128.4, 2026-05: 128.8, 2026-06: 128.4, 2026-07: 129.8,
    }

  - series: HEL-DE
    published: 2026-12-21
    source: Destatis, report on energy prices, edition for December 2022
    note: Dated by the day of compilation.
    values: {
      2008-07: 79.85, 2008-08: 69.07, 2008-09: 66.42, 2008-10: 58.62, 2008-11: 52.48, 2008-12: 41.95,
      2009-01: 45.11, 2009-02: 40.11, 2009-03: 37.33, 2009-04: 41.14, 2009-05: 41.20, 2009-06: 46.72,
    }

  - series: HEL-DE
    published: 2025-05-28
    source: Destatis, Statistischer Bericht Energiepreisentwicklung, April 2025
    values: {
      2022-07: 123.90, 2022-08: 119.30, 2022-09: 115.20, 2022-10: 126.40, 2022-11: 106.08, 2022-12: 99.18,
      2023-01: 96.52, 2023-02: 89.87, 2023-03: 85.15, 2023-04: 82.63, 2023-05: 74.19, 2023-06: 75.84,
      2023-07: 78.42, 2023-08: 90.43, 2023-09: 100.15, 2023-10: 98.32, 2023-11: 89.61, 2023-12: 85.31,
      2024-01: 86.60, 2024-02: 90.83, 2024-03: 88.44, 2024-04: 89.78, 2024-05: 83.35, 2024-06: 85.16,
      2024-07: 83.88, 2024-08: 80.52, 2024-09: 74.11, 2024-10: 77.38, 2024-11: 78.19, 2024-12: 80.24,
      2025-01: 87.54, 2025-02: 83.76, 2025-03: 77.92, 2025-04: 75.88,
    }

  - series: KWK
    published: 2026-12-21
    source: bkwk.de, renob.de, energie-und-management.de
    note: Dated by the day of compilation.
    values: {
      2022-Q3: 375.75, 2022-Q4: 192.84, 2023-Q1: 115.80, 2023-Q2: 92.29, 2023-Q3: 90.78, 2023-Q4: 82.27,
      2024-Q1: 67.67, 2024-Q2: 71.76,
    }

  - series: TARIF-WZ08-D
    published: 2026-12-21
    source: Destatis 62221-0002, second-hand from the public repository Benestar/inflation
    note: Dated by the day of compilation. The values appear to exclude special payments.
    values: {
      2021-Q4: 102.3, 2022-Q1: 102.3, 2022-Q2: 103.6, 2022-Q3: 103.8, 2022-Q4: 104.1, 2023-Q1: 104.9,
      2023-Q2: 105.8, 2023-Q3: 106.8, 2023-Q4: 107.4, 2024-Q1: 109.3, 2024-Q2: 113.2, 2024-Q3: 114.4,
      2024-Q4: 114.9,
    }

  - series: THE-GSU
    published: 2022-10-12
    source: Trading Hub Europe, as reported in the press
    note: Dated by the retrieval date on the price sheet of Kehl (Kreuzmatt).
    values: { 2022-10-01: 0.59 }

  - series: THE-GSU
    published: 2024-11-20
    source: Trading Hub Europe, as reported in the press
    note: Dated by the retrieval date on the price sheet of Kehl (Kreuzmatt).
    values: { 2025-01-01: 2.99 }

  - series: THE-GSU
    published: 2026-12-21
    source: Trading Hub Europe, as reported in the press
    note: Dated by the day of compilation. The first day of 1.86 is inferred.
    values: {
      2023-07-01: 1.45, 2024-01-01: 1.86, 2024-07-01: 2.50, 2025-07-01: 2.89, 2026-01-01: 0,
    }

  - series: THE-RLM
    published: 2022-10-12
    source: Trading Hub Europe, as reported in the press
    note: Dated by the retrieval date on the price sheet of Kehl (Kreuzmatt).
    values: { 2022-10-01: 3.90 }

  - series: THE-RLM
    published: 2024-08-19
    source: Trading Hub Europe, as reported in the press
    note: Dated by the retrieval date on the price sheet of Kehl (Kreuzmatt).
    values: { 2024-10-01: 0 }

  - series: THE-RLM
    published: 2026-12-21
    source: Trading Hub Europe, as reported in the press
    note: Dated by the day of compilation.
    values: { 2023-10-01: 0, 2025-10-01: 0 }

  - series: THE-KU
    published: 2022-10-27
    source: Trading Hub Europe, as reported in the press
    note: Dated by the retrieval date on the price sheet of Kehl (Kreuzmatt).
    values: { 2022-10-01: 0.38 }

  - series: THE-KU
    published: 2024-08-19
    source: Trading Hub Europe, as reported in the press
    note: Dated by the retrieval date on the price sheet of Kehl (Kreuzmatt).
    values: { 2024-10-01: 0 }

  - series: THE-KU
    published: 2026-12-21
    source: Trading Hub Europe, as reported in the press
    note: Dated by the day of compilation.
    values: { 2023-10-01: 0, 2025-10-01: 0.18 }

  # The schedule of the CO2 price was revised twice. 2026 has a corridor and no single price, so it has no value here.
  - series: BEHG-CO2
    published: 2021-04-30
    note: &mirror Dated by the statute mirror kmein/gesetze, not by the day of promulgation.
    values: { 2023: 35, 2024: 45, 2025: 55 }
  - { series: BEHG-CO2, published: 2022-11-16, note: *mirror, values: { 2023: 30, 2024: 35, 2025: 45 } }
  - { series: BEHG-CO2, published: 2024-01-04, note: *mirror, values: { 2023: 30, 2024: 45, 2025: 55 } }
  - { series: BEHG-CO2, published: 2026-08-19, note: *mirror, values: { 2021: 25, 2022: 30 } }
