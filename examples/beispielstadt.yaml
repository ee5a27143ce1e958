# yaml-language-server: $schema=../docs/ledger-file.schema.json
# MADE UP. The town, its supplier, and all its indices, dates and prices are invented.
# Its four years show a revised index, a retraction, a waiver, a change of VAT and a new fuel mix.
format: tarifbuch/1

series:
  DEMO-GAS: { name: Erdgas (erfunden), frequency: quarterly, base: 2021, source: Made up }
  DEMO-HOLZ: { name: Holzhackschnitzel (erfunden), frequency: quarterly, base: 2021, source: Made up }
  DEMO-MARKT: { name: Wärmemarkt (erfunden), frequency: quarterly, base: 2020, source: Made up }
  DEMO-LOHN: { name: Löhne (erfunden), frequency: yearly, base: 2020, source: Made up }

publications:
  - series: DEMO-GAS
    published: 2022-10-20
    values: { 2021-Q4: 150.2, 2022-Q1: 168.4, 2022-Q2: 185.0, 2022-Q3: 201.3 }
  - series: DEMO-GAS
    published: 2023-10-20
    values: { 2022-Q4: 228.6, 2023-Q1: 219.1, 2023-Q2: 204.8, 2023-Q3: 196.5 }
    provisional: [2023-Q3]
  # A revision. It comes after the adjustment of 1 January 2024, so it leaves that price alone.
  - { series: DEMO-GAS, published: 2024-02-20, values: { 2023-Q3: 193.1 } }
  - series: DEMO-GAS
    published: 2024-10-20
    values: { 2023-Q4: 190.4, 2024-Q1: 184.2, 2024-Q2: 179.9, 2024-Q3: 181.1 }
  - series: DEMO-GAS
    published: 2025-10-20
    values: { 2024-Q4: 183.0, 2025-Q1: 186.7, 2025-Q2: 180.2, 2025-Q3: 176.4 }

  - series: DEMO-HOLZ
    published: 2024-10-20
    values: { 2023-Q4: 131.0, 2024-Q1: 128.4, 2024-Q2: 126.9, 2024-Q3: 127.3 }
  - series: DEMO-HOLZ
    published: 2025-10-20
    values: { 2024-Q4: 129.8, 2025-Q1: 133.5, 2025-Q2: 132.1, 2025-Q3: 134.0 }

  - series: DEMO-MARKT
    published: 2022-10-20
    values: { 2021-Q4: 104.1, 2022-Q1: 110.6, 2022-Q2: 118.3, 2022-Q3: 126.2 }
  - series: DEMO-MARKT
    published: 2023-10-20
    values: { 2022-Q4: 141.7, 2023-Q1: 152.9, 2023-Q2: 158.4, 2023-Q3: 160.2 }
  # A retraction. The mistake stays in the log, with the reason, and counts for nothing.
  - series: DEMO-MARKT
    published: 2024-10-20
    values: { 2024-Q3: 117.6 }
    retracted: Two digits were swapped. The value is 171.6.
  - series: DEMO-MARKT
    published: 2024-10-20
    values: { 2023-Q4: 162.5, 2024-Q1: 169.8, 2024-Q2: 172.3, 2024-Q3: 171.6 }
  - series: DEMO-MARKT
    published: 2025-10-20
    values: { 2024-Q4: 170.1, 2025-Q1: 168.4, 2025-Q2: 167.0, 2025-Q3: 166.2 }

  - { series: DEMO-LOHN, published: 2022-03-15, values: { 2021: 103.2 } }
  - { series: DEMO-LOHN, published: 2023-03-15, values: { 2022: 106.9 } }
  - { series: DEMO-LOHN, published: 2024-03-15, values: { 2023: 112.4 } }
  - { series: DEMO-LOHN, published: 2025-03-15, values: { 2024: 116.1 } }

tariffs:
  beispielstadt:
    name: Fernwärme Beispielstadt (erfunden)
    supplier: Stadtwerke Beispielstadt (erfunden)
    note: Made up. The town, its supplier, and all its indices, dates and prices are invented.
    clauses:
      - from: 2023-01-01
        announced: 2022-11-15
        legalBasis: § 24 Abs. 4 AVBFernwärmeV
        fuelMix: { gas: 100% }
        inputs:
          G: &gas { series: DEMO-GAS, months: -15..-4, round: 2, role: fuel, fuel: gas, baseValue: G0 }
          G0: { value: 176.23, series: DEMO-GAS, period: 2021-Q4..2022-Q3, round: 2 }
          W: &market { series: DEMO-MARKT, months: -15..-4, round: 2, role: market, baseValue: W0 }
          W0: { value: 114.80, series: DEMO-MARKT, period: 2021-Q4..2022-Q3, round: 2 }
          L: &wage { series: DEMO-LOHN, months: -24..-13, role: cost, baseValue: L0 }
          L0: 103.2
        components:
          AP:
            name: Arbeitspreis
            unit: ct/kWh
            formula: 9.80 * (0.70 * G/G0 + 0.30 * W/W0)
            adjusts: [01-01]
            round: 2
          GP: &basePrice
            name: Grundpreis
            unit: EUR/kW/a
            formula: 42.00 * (0.40 + 0.60 * L/L0)
            adjusts: [01-01]
            round: 2
      # A new fuel mix. Each version of a clause is whole, so what stays is repeated.
      - from: 2025-01-01
        change: agreement
        announced: 2024-11-15
        reason: Ein Holzkessel ersetzt 40 % des Erdgases
        legalBasis: § 24 Abs. 4 AVBFernwärmeV
        fuelMix: { gas: 60%, wood: 40% }
        inputs:
          G: *gas
          G0: { value: 183.90, series: DEMO-GAS, period: 2023-Q4..2024-Q3, round: 2 }
          H: { series: DEMO-HOLZ, months: -15..-4, round: 2, role: fuel, fuel: wood, baseValue: H0 }
          H0: { value: 128.40, series: DEMO-HOLZ, period: 2023-Q4..2024-Q3, round: 2 }
          W: *market
          W0: { value: 169.05, series: DEMO-MARKT, period: 2023-Q4..2024-Q3, round: 2 }
          L: *wage
          L0: 103.2
        components:
          AP:
            name: Arbeitspreis
            unit: ct/kWh
            formula: 10.90 * (0.42 * G/G0 + 0.28 * H/H0 + 0.30 * W/W0)
            adjusts: [01-01]
            round: 2
          GP: *basePrice
    sheets:
      - from: 2024-01-01
        published: 2023-12-12
        document: documents/beispielstadt-2024.txt
        vat: 7
        prices:
          AP: { net: 12.19, gross: 13.04 }
          GP: { net: 42.90, gross: 45.90 }
    waivers:
      - component: AP
        from: 2024-10-01
        to: 2024-12-31
        announced: 2024-09-10
        net: 11.50
        reason: Freiwillige Senkung bis zum Start des Holzkessels
