# yaml-language-server: $schema=../docs/ledger-file.schema.json
# A real price sheet, as printed: GVG Rhein-Erft, sheet of July 2025 with the prices from 1 January 2025.
# Each file defines the series that it reads, so it can be recorded with or without indices.yaml.
format: tarifbuch/1

series:
  EEX-NCG-CAL:
    name: Erdgas NCG, Lieferung im folgenden Kalenderjahr
    frequency: daily
    unit: EUR/MWh
    source: EEX, Settlementpreise
  GP19-352222:
    name: Erdgas, bei Abgabe an Handel und Gewerbe
    frequency: monthly
    base: 2021
    source: Destatis 61241-0006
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
  GP-X002:
    name: Erzeugerpreise, Erzeugnisse der Investitionsgüterproduzenten (GP 2009)
    frequency: monthly
    source: Destatis 61241-0004
  TVV-9-6:
    name: Monatstabellenlohn TV-V, Gruppe 9, Stufe 6
    frequency: step
    unit: EUR/month
    source: Entgelttabelle des TV-V (vka.de)

tariffs:
  gvg-rhein-erft:
    name: Nahwärme GVG Rhein-Erft
    supplier: GVG Rhein-Erft GmbH
    clauses:
      - from: 2025-01-01
        source: GVG Rhein-Erft, Preisblatt, Stand Juli 2025
        note: >-
          The base values are those of 2023, but the sheet does not say when the clause was agreed, so it is recorded
          from the sheet's first day. The two-place rounding of E and I is assumed from the printed values.
        inputs:
          AP0_Kessel: 22.80
          EEX:
            series: EEX-NCG-CAL
            months: -12..-1
            days: first-trading-day
            unit: ct/kWh
            round: 4
            role: fuel
            fuel: gas
            baseValue: EEX0
          EEX0: { value: 11.2097, unit: ct/kWh }
          NNE_Kessel: { name: Netzentgelt Kessel, at: delivery, role: cost, source: Preisblatt der Westnetz }
          NNE0_Kessel: 0.308
          EgSt: { name: Energiesteuer, at: delivery, role: levy, source: § 2 Abs. 3 Nr. 4 EnergieStG }
          EgSt0: 0.55
          CO2: { series: BEHG-CO2, months: 0, role: levy }
          CO20: { value: 0.546, unit: ct/kWh }
          BU: { series: THE-RLM, at: delivery, unit: ct/kWh, role: levy }
          BU0: 0.39
          GSU: { series: THE-GSU, at: delivery, unit: ct/kWh, role: levy }
          GSU0: 0.059
          E:
            series: GP19-352222
            months: -12..-1
            round: 2
            role: market
            baseValue: E0
            note: The sheet names GP09-352222-01, the forerunner of this series, and calls it the market element.
          E0:
            value: 217.1
            series: GP19-352222
            period: 2022-01..2022-12
            round: 2
            note: >-
              The calculation uses 217.1; the legend gives 183.29. The sheet says only "Preisbasis 2023":
              the window is assumed to be that of E for 1 January 2023.
          AP0_BHKW: 37.36
          Biogas: { name: Biogaspreis, role: fuel, fuel: biogas }
          Biogas0: 20.74
          NNE_BHKW: { name: Netzentgelt BHKW, at: delivery, role: cost, source: Preisblatt der Westnetz }
          NNE0_BHKW: 0.308
          EgStE: { name: Energiesteuer-Entlastung, at: delivery, role: levy, source: § 53a EnergieStG }
          EgStE0: 0.55
          GP0: 68.50
          I: { series: GP-X002, months: -12..-1, round: 2, role: cost, baseValue: I0 }
          I0: { value: 106.92, series: GP-X002, period: 2022-01..2022-12, round: 2 }
          L: { series: TVV-9-6, at: adjustment, role: cost, baseValue: L0 }
          L0: 4918.77
          NNE_Anteil: { name: Anteil an der Netzleistung Gas, value: 13.906 }
          NNE_fix: { name: Netzentgelt Leistung, at: delivery, role: cost, source: Preisblatt der Westnetz }
          NNE0_fix: 19.694
        components:
          AP_Kessel:
            name: Arbeitspreis Kessel
            unit: ct/kWh
            formula: >-
              AP0_Kessel * (0.5 * (EEX + NNE_Kessel + EgSt + CO2 * 0.01814 + BU + GSU)
              / (EEX0 + NNE0_Kessel + EgSt0 + CO20 + BU0 + GSU0) + 0.5 * E/E0)
            adjusts: [01-01]
            round: 2
            billed: false
          AP_BHKW:
            name: Arbeitspreis BHKW
            unit: ct/kWh
            formula: >-
              AP0_BHKW * (Biogas + NNE_BHKW + EgSt - EgStE + BU + GSU)
              / (Biogas0 + NNE0_BHKW + EgSt0 - EgStE0 + BU0 + GSU0)
            adjusts: [01-01]
            round: 2
            billed: false
          AP:
            name: Arbeitspreis
            unit: ct/kWh
            formula: 40% * AP_Kessel + 60% * AP_BHKW
            round: 2
          GP:
            name: Grundpreis
            unit: EUR/kW/a
            formula: GP0 * (0.5 + 0.15 * I/I0 + 0.35 * L/L0) + NNE_Anteil * NNE_fix/NNE0_fix
            adjusts: [01-01]
            round: 2
    sheets:
      - from: 2025-01-01
        published: 2025-07
        vat: 19
        source: GVG Rhein-Erft, Preisblatt, Stand Juli 2025
        inputs:
          EEX: 3.7786
          NNE_Kessel: 0.43
          EgSt: 0.55
          CO2: 55
          BU: 0.00
          GSU: 0.289
          E: 187.89
          E0: 217.1
          Biogas: 10.66
          NNE_BHKW: 0.43
          EgStE: 0.55
          I: 115.74
          L: { value: 5400.30, provisional: true }
          NNE_fix: 24.966
        alsoStated: { E0: 183.29, GSU: 0.299, NNE_fix: 24.97 } # In the legend.
        prices:
          AP_Kessel: { net: 15.14 }
          AP_BHKW: { net: 19.78 }
          AP: { net: 17.92, gross: 21.33 }
        examples: # The sheet prints no rate for GP, only this case.
          - { of: GP, with: { kw: 15 }, unit: EUR/a, net: 1339.88, gross: 1594.46 }
          - { of: GP, with: { kw: 15 }, unit: EUR/month, gross: 132.87 }
