# yaml-language-server: $schema=../docs/ledger-file.schema.json
# A real price sheet, as printed: Wärmegesellschaft Kehl, Hühnerbund network, new contracts from 1 January 2026.
# Each file defines the series that it reads, so it can be recorded with or without indices.yaml.
format: tarifbuch/1

series:
  GP-X008:
    name: Erzeugerpreise, Investitionsgüter
    frequency: monthly
    base: 2021
    source: Destatis 61241-0004
  TVV-8-2:
    name: Stundenentgelt TV-V, Gruppe 8, Stufe 2, West
    frequency: monthly
    unit: EUR/h
    source: Entgelttabelle des TV-V (vka.de)
  GP19-351113:
    name: Elektrischer Strom, bei Abgabe an gewerbliche Anlagen
    frequency: monthly
    base: 2021
    source: Destatis 61241-0006
  CC13-77:
    name: Wärmepreisindex
    frequency: monthly
    base: 2020
    source: Destatis 61111-0006

tariffs:
  kehl-huehnerbund:
    name: Fernwärme Kehl, Hühnerbund
    supplier: Wärmegesellschaft Kehl
    clauses:
      - from: 2026-01-01
        source: Preisblatt-Neuvertrag Hühnerbund
        note: >-
          The sheet does not say when the clause was agreed, so it is recorded from the sheet's first day.
          Roundings are assumed from the places that the sheet prints.
        inputs: # GP and MP read the same two series through different windows.
          GP0: 115.00
          INV_GP: { series: GP-X008, months: -21..-10, round: 2, role: cost, baseValue: INV0_GP }
          INV0_GP: { value: 111.99, series: GP-X008, period: 2022-10..2023-09, round: 2 }
          L_GP: { series: TVV-8-2, months: -21..-10, round: 2, role: cost, baseValue: L0_GP }
          L0_GP: { value: 22.27, series: TVV-8-2, period: 2022-10..2023-09, round: 2 }
          AP0: 10.85
          IS: { series: GP19-351113, months: -15..-4, round: 2, role: fuel, fuel: electricity, baseValue: IS0 }
          IS0: { value: 133.20, series: GP19-351113, period: 2022-10..2023-09, round: 2 }
          ZH: { series: CC13-77, months: -15..-4, round: 2, role: market, baseValue: ZH0 }
          ZH0: { value: 161.57, series: CC13-77, period: 2022-10..2023-09, round: 2 }
          INV_MP: { series: GP-X008, months: -15..-4, round: 2, role: cost, baseValue: INV0_MP }
          INV0_MP: { value: 91.63, series: GP-X008, period: 2012-10..2013-09, round: 2 }
          L_MP: { series: TVV-8-2, months: -9, role: cost, baseValue: L0_MP }
          L0_MP: { value: 18.07, series: TVV-8-2, period: 2014-01 }
        components:
          GP:
            name: Grundpreis
            unit: EUR/kW/a
            formula: GP0 * (0.70 * INV_GP/INV0_GP + 0.30 * L_GP/L0_GP)
            adjusts: [01-01]
            round: 2
          AP:
            name: Arbeitspreis Wärme
            unit: ct/kWh
            formula: AP0 * (0.85 * IS/IS0 + 0.15 * ZH/ZH0)
            adjusts: [01-01]
            round: 2
            note: The sheet names no fuel. Electricity is taken to be it, as the formula's only cost index.
          MP:
            name: Messpreis
            unit: EUR/a
            formula: MP0 * (0.70 * INV_MP/INV0_MP + 0.30 * L_MP/L0_MP)
            adjusts: [01-01]
            round: 2
            tiers:
              by: flow # The meter's nominal flow, in m³/h.
              mode: bands
              discrete: true
              rows:
                - { id: m1, name: '0,6 bis 1,5 m³/h', from: 0.6, upTo: 1.5, values: { MP0: 132.00 } }
                - { id: m2, name: '2,5 bis 6 m³/h', from: 2.5, upTo: 6, values: { MP0: 216.00 } }
                - { id: m3, name: '10 m³/h', from: 10, upTo: 10, values: { MP0: 288.00 } }
                - { id: m4, name: '15 bis 25 m³/h', from: 15, upTo: 25, values: { MP0: 324.00 } }
                - { id: m5, name: '40 m³/h', from: 40, upTo: 40, values: { MP0: 408.00 } }
                - { id: m6, name: '60 m³/h', from: 60, upTo: 60, values: { MP0: 612.00 } }
    sheets:
      - from: 2026-01-01
        source: Preisblatt-Neuvertrag Hühnerbund
        note: The sheet has no date, and names no VAT rate.
        inputs:
          INV_GP: { value: 116.30, retrieved: 2025-04-17 }
          L_GP: { value: 24.74, retrieved: 2025-06-06 }
          IS: { value: 124.38, retrieved: 2025-10-20 }
          ZH: { value: 167.18, retrieved: 2025-10-14 }
          INV_MP: { value: 117.38, retrieved: 2025-10-20 }
          L_MP: { value: 24.74, retrieved: 2025-06-06 }
        prices:
          GP: { net: 121.92, gross: 145.08 }
          AP: { net: 10.30, gross: 12.26 }
          MP.m1: { net: 172.58, gross: 205.37 }
          MP.m2: { net: 282.41, gross: 336.07 }
          MP.m3: { net: 376.55, gross: 448.09 }
          MP.m4: { net: 423.61, gross: 504.10 }
          MP.m5: { net: 533.44, gross: 634.79 }
          MP.m6: { net: 800.16, gross: 952.19 }
