# yaml-language-server: $schema=../docs/ledger-file.schema.json
# Real price sheets, as printed: Stadtwerke Kiel, from 1 January 2023, 2024 and 2025.
# Each file defines the series that it reads, so it can be recorded with or without indices.yaml.
format: tarifbuch/1

series:
  GP-X008:
    name: Erzeugerpreise, Investitionsgüter
    frequency: monthly
    base: 2021
    source: Destatis 61241-0004
  TARIF-WZ08-D:
    name: Tarifliche Monatsverdienste, Energieversorgung
    frequency: quarterly
    base: 2020
    source: Destatis 62221-0002
  EEX-THE-CAL:
    name: Erdgas THE, Lieferung im folgenden Kalenderjahr
    frequency: daily
    unit: EUR/MWh
    source: EEX, Settlementpreise
  CC13-77:
    name: Wärmepreisindex
    frequency: monthly
    base: 2020
    source: Destatis 61111-0006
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

tariffs:
  kiel:
    name: Fernwärme Kiel
    supplier: Stadtwerke Kiel
    clauses:
      - from: 2023-01-01
        source: Stadtwerke Kiel, Preisvereinbarung Fernwärmepreissystem
        note: >-
          The text is that of 2025, and has prices adjusted since 1 January 2020. It is recorded from the first sheet at
          hand. It names no rounding: prices are assumed to have the printed places, means all.
        inputs:
          I:
            series: GP-X008
            months: -15..-4
            role: cost
            baseValue: I0
            note: The clause names the capital-goods index by its place in Fachserie 17, not by this code.
          I0: { value: 95.4, base: 2021 }
          L: { series: TARIF-WZ08-D, months: -15..-4, role: cost, baseValue: L0 }
          L0: { value: 94.2, base: 2020 }
          AP0: 3.604
          G: { series: EEX-THE-CAL, months: -15..-4, days: first-trading-day, role: fuel, fuel: gas, baseValue: G0 }
          G0: { value: 18.81, unit: EUR/MWh }
          WPI: { series: CC13-77, months: -15..-4, role: market, baseValue: WPI0 }
          WPI0: { value: 96.9, base: 2020 }
        components:
          LP:
            name: Leistungspreis
            unit: EUR/kW/a
            formula: LP0 * (0.45 * I/I0 + 0.55 * L/L0)
            adjusts: [01-01]
            round: 2
            tiers:
              by: kw
              mode: zones
              minimum: 5
              rows: # The first 50 kW, the next 50, the next 200, and each one after.
                - { id: z1, upTo: 50, values: { LP0: 93.01 } }
                - { id: z2, over: 50, upTo: 100, values: { LP0: 57.62 } }
                - { id: z3, over: 100, upTo: 300, values: { LP0: 46.77 } }
                - { id: z4, over: 300, values: { LP0: 35.18 } }
          AP:
            name: Arbeitspreis
            unit: ct/kWh
            formula: AP0 * (0.25 + 0.45 * G/G0 + 0.30 * WPI/WPI0)
            adjusts: [01-01]
            round: 3
          GUP:
            name: Gasumlagenpreis
            unit: ct/kWh
            round: 3
            levies: [THE-GSU, THE-RLM]
            note: Announced without a formula whenever the gas levies change. No later announcement is recorded here.
    sheets:
      - from: 2023-01-01
        vat: 7
        source: stadtwerke-kiel.de
        prices:
          LP.z1: { net: 102.11 }
          LP.z2: { net: 63.26 }
          LP.z3: { net: 51.35 }
          LP.z4: { net: 38.62 }
          AP: { net: 9.360, gross: 10.015 }
      - from: 2024-01-01
        source: stadtwerke-kiel.de
        prices:
          LP.z1: { net: 106.51 }
          LP.z2: { net: 65.98 }
          LP.z3: { net: 53.56 }
          LP.z4: { net: 40.29 }
          AP: { net: 8.796 }
      - from: 2025-01-01
        vat: 19
        source: Stadtwerke Kiel, Preisvereinbarung Fernwärmepreissystem
        prices:
          LP.z1: { net: 110.87, gross: 131.94 }
          LP.z2: { net: 68.69, gross: 81.74 }
          LP.z3: { net: 55.75, gross: 66.34 }
          LP.z4: { net: 41.94, gross: 49.91 }
          AP: { net: 6.131, gross: 7.296, also: { unit: EUR/MWh, net: 61.31, gross: 72.96 } }
          GUP: { net: 0.377, gross: 0.449, also: { unit: EUR/MWh, net: 3.77, gross: 4.49 } }
        examples:
          - { of: LP, with: { kw: 75 }, unit: EUR/a, net: 7260.75, gross: 8640.29 }
