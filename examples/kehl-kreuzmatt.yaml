# yaml-language-server: $schema=../docs/ledger-file.schema.json
# A real price sheet, as printed: Wärmegesellschaft Kehl, Kreuzmatt network, from 1 January 2025.
# Each file defines the series that it reads, so it can be recorded with or without indices.yaml.
format: tarifbuch/1

series:
  GP19:
    name: Erzeugerpreise, gewerbliche Erzeugnisse insgesamt
    frequency: monthly
    base: 2021
    source: Destatis 61241
  TVV-6-2:
    name: Stundenentgelt TV-V, Gruppe 6, Stufe 2
    frequency: monthly
    unit: EUR/h
    source: Entgelttabelle des TV-V (vka.de)
  GP19-352222:
    name: Erdgas, bei Abgabe an Handel und Gewerbe
    frequency: monthly
    base: 2021
    source: Destatis 61241-0006
  CC13-77:
    name: Wärmepreisindex
    frequency: monthly
    base: 2020
    source: Destatis 61111-0006
  BEHG-CO2:
    name: CO2-Festpreis
    frequency: yearly
    unit: EUR/t
    source: § 10 Abs. 2 BEHG
  THE-RLM:
    name: RLM-Bilanzierungsumlage
    frequency: step
    unit: EUR/MWh
    source: Trading Hub Europe
  THE-GSU:
    name: Gasspeicherumlage
    frequency: step
    unit: EUR/MWh
    source: Trading Hub Europe
  THE-KU:
    name: Konvertierungsumlage
    frequency: step
    unit: EUR/MWh
    source: Trading Hub Europe

tariffs:
  kehl-kreuzmatt:
    name: Fernwärme Kehl, Kreuzmatt
    supplier: Wärmegesellschaft Kehl
    clauses:
      - from: 2025-01-01
        source: Preisblatt Kehl (Kreuzmatt)
        note: >-
          The sheet does not say when the clause was agreed, so it is recorded from the sheet's first day.
          Roundings are assumed from the places that the sheet prints.
        inputs:
          INV:
            series: GP19
            months: -3
            base: 2015
            role: cost
            baseValue: INV0
            note: >-
              As in the sheet's calculation and legend: October's value of the overall index, said to be on base 2015.
              The text of the clause names a mean of twelve months of the capital-goods index.
          INV0: { value: 91.10, series: GP19, period: 2020-10, base: 2015 }
          L: { series: TVV-6-2, months: -9, role: cost, baseValue: L0 }
          L0: { value: 18.69, series: TVV-6-2, period: 2020-04 }
          AP0: 6.66
          EG: { series: GP19-352222, months: -15..-4, round: 2, role: fuel, fuel: gas, baseValue: EG0 }
          EG0: { value: 92.65, series: GP19-352222, period: 2019-10..2020-09, round: 2 }
          ZH: { series: CC13-77, months: -15..-4, round: 2, role: market, baseValue: ZH0 }
          ZH0: { value: 101.43, series: CC13-77, period: 2019-10..2020-09, round: 2 }
          CO2KM: { name: Spezifischer CO2-Preis des Netzes, value: 0.60, unit: ct/kWh }
          CO2: { series: BEHG-CO2, months: 0, role: levy, baseValue: CO20 }
          CO20: { value: 25, series: BEHG-CO2, period: 2021 }
          GU0: { name: Spezifische Gasumlage des Netzes, value: 0.548, unit: ct/kWh }
          BRLM: { series: THE-RLM, at: adjustment, unit: ct/kWh, role: levy, baseValue: BRLM0 }
          BRLM0: { value: 0.390, series: THE-RLM, period: 2022-10-01, unit: ct/kWh }
          GS: { series: THE-GSU, at: adjustment, unit: ct/kWh, role: levy, baseValue: GS0 }
          GS0: { value: 0.059, series: THE-GSU, period: 2022-10-01, unit: ct/kWh }
          KU: { series: THE-KU, at: adjustment, unit: ct/kWh, role: levy, baseValue: KU0 }
          KU0: { value: 0.038, series: THE-KU, period: 2022-10-01, unit: ct/kWh }
        components:
          GP:
            name: Grundpreis
            unit: EUR/kW/a
            formula: GP0 * (0.50 + 0.30 * INV/INV0 + 0.20 * L/L0)
            adjusts: [01-01]
            round: 2
            tiers:
              by: kw
              mode: bands
              rows: # As printed: 200 kW lies in two bands, and 50.5 kW in none.
                - { id: b1, from: 0, upTo: 50, values: { GP0: 51.76 } }
                - { id: b2, from: 51, upTo: 200, values: { GP0: 44.81 } }
                - { id: b3, from: 200, values: { GP0: 36.84 } }
          AP:
            name: Arbeitspreis Wärme
            unit: ct/kWh
            formula: AP0 * (0.85 * EG/EG0 + 0.15 * ZH/ZH0) + CO2KM * CO2/CO20
            adjusts: [01-01]
            round: 4
            roundGross: 2
          US:
            name: Umlagen, Abgaben und Steuern
            unit: ct/kWh
            formula: GU0 * (0.869 * BRLM/BRLM0 + 0.131 * GS/GS0 + 0.000 * KU/KU0)
            adjusts: [01-01, 04-01, 07-01, 10-01]
            round: 3
            roundGross: 2
            note: The sheet uses each quarter's mean. The levies change only on a quarter's first day, which is read here.
          MP:
            name: Messpreis
            unit: EUR/a
            formula: MP0
            round: 2
            tiers:
              by: kw
              mode: bands
              rows: # As printed: 15 kW lies in both.
                - { id: b1, from: 0, upTo: 15, values: { MP0: 62.00 } }
                - { id: b2, from: 15, values: { MP0: 184.00 } }
    sheets:
      - from: 2025-01-01
        source: Preisblatt Kehl (Kreuzmatt)
        note: The sheet has no date, and names no VAT rate.
        inputs:
          INV: { value: 127.70, retrieved: 2024-12-18 }
          L: { value: 21.63, retrieved: 2024-12-18 }
          EG: { value: 194.12, retrieved: 2024-10-21 }
          ZH: { value: 171.82, retrieved: 2024-10-11 }
          CO2: { value: 55.00, retrieved: 2024-02-12 }
          BRLM: { value: 0.000, retrieved: 2024-08-19 }
          GS: { value: 0.299, retrieved: 2024-11-20 }
          KU: { value: 0.000, retrieved: 2024-08-19 }
        prices:
          GP.b1: { net: 59.63, gross: 70.96 }
          GP.b2: { net: 51.62, gross: 61.43 }
          GP.b3: { net: 42.44, gross: 50.50 }
          AP: { net: 14.8732, gross: 17.70 }
          US: { net: 0.364, gross: 0.43 }
          MP.b1: { net: 62.00, gross: 73.78 }
          MP.b2: { net: 184.00, gross: 218.96 }
      - from: 2025-04-01
        source: Preisblatt Kehl (Kreuzmatt)
        note: The same sheet also works out the levies for the second quarter.
        inputs:
          BRLM: { value: 0.000, retrieved: 2024-08-19 }
          GS: { value: 0.299, retrieved: 2024-11-20 }
          KU: { value: 0.000, retrieved: 2024-08-19 }
        prices:
          US: { net: 0.364 }
    findings: # No figure shows this, so the audit cannot find it by itself.
      - component: GP
        message: >-
          The text of the clause names a mean of twelve months of the capital-goods index.
          The calculation uses October's value of the index of all industrial products.
        rule: § 24 Abs. 4 Satz 2 AVBFernwärmeV
