# yaml-language-server: $schema=../docs/ledger-file.schema.json
# A real price sheet, as printed: eew, billing year from 1 October 2023 to 30 September 2024.
# Each file defines the series that it reads, so it can be recorded with or without indices.yaml.
format: tarifbuch/1

series:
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

tariffs:
  eew:
    name: Fernwärme eew
    supplier: eew
    clauses:
      - from: 2023-10-01
        source: eew, Fernwärmepreise ab 01.10.2023
        note: >-
          The starting price is that of 2009, but the sheet does not say when the clause was agreed, so it is recorded
          from the sheet's first day. The sheet names no rounding: prices are assumed to have two places, means all.
        inputs: # The sheet prints no index value, not even the two base values.
          HL: { series: HEL-DE, months: -15..-4, baseValue: HL0, role: market }
          HL0: { series: HEL-DE, period: 2008-07..2009-06 }
          S: { series: KWK, months: -15..-4, baseValue: S0, role: market }
          S0: { series: KWK, period: 2008-Q3..2009-Q2 }
        components:
          AP:
            name: Arbeitspreis
            unit: ct/kWh
            formula: 6.1 * (0.5 + 0.25 * HL/HL0 + 0.25 * S/S0)
            adjusts: [10-01]
            round: 2
            note: The sheet ties the price to the markets for heating oil and electricity, and names no fuel of its own.
          MP:
            name: Messpreis
            unit: EUR/a
            tiers:
              by: flow # The greatest flow, in m³/h.
              mode: bands
              rows:
                - { id: p1, upTo: 1.5, when: { customer: private } }
                - { id: p2, over: 1.5, upTo: 2.5, when: { customer: private } }
                - { id: p3, over: 2.5, upTo: 3.5, when: { customer: private } }
                - { id: p4, over: 3.5, upTo: 10.0, when: { customer: private } }
                - { id: p5, over: 10.0, upTo: 25.0, when: { customer: private } }
                - { id: p6, over: 25.0, upTo: 40.0, when: { customer: private } }
                - { id: p7, over: 40.0, upTo: 60.0, when: { customer: private } }
                - { id: b1, upTo: 1.5, when: { customer: business } }
                - { id: b2, over: 1.5, upTo: 2.5, when: { customer: business } }
                - { id: b3, over: 2.5, upTo: 3.5, when: { customer: business } }
                - { id: b4, over: 3.5, upTo: 10.0, when: { customer: business } }
                - { id: b5, over: 10.0, upTo: 25.0, when: { customer: business } }
                - { id: b6, over: 25.0, upTo: 40.0, when: { customer: business } }
                - { id: b7, over: 40.0, upTo: 60.0, when: { customer: business } }
          GP:
            name: Grundpreis
            unit: EUR/a
            individual: true
            note: It follows from the cost of building each customer's connection.
          Abrechnung: { name: Jede weitere Abrechnung, unit: EUR }
    sheets:
      - from: 2023-10-01
        to: 2024-09-30
        vat: 7
        source: eew, Fernwärmepreise ab 01.10.2023
        note: The sheet has no date. It does not say whether the fee for a further bill is net or gross; it is taken as net.
        prices:
          AP: { net: 11.35, gross: 12.14 }
          # As printed: these gross prices hold 19 % VAT, although the sheet states 7 %.
          MP.p1: { net: 76.69, gross: 91.26 }
          MP.p2: { net: 76.76, gross: 91.34 }
          MP.p3: { net: 128.85, gross: 153.33 }
          MP.p4: { net: 141.12, gross: 167.93 }
          MP.p5: { net: 153.38, gross: 182.52 }
          MP.p6: { net: 168.73, gross: 200.79 }
          MP.p7: { net: 178.95, gross: 212.95 }
          MP.b1: { net: 184.07, gross: 219.04 }
          MP.b2: { net: 245.42, gross: 292.05 }
          MP.b3: { net: 245.42, gross: 292.05 }
          MP.b4: { net: 245.42, gross: 292.05 }
          MP.b5: { net: 368.13, gross: 438.07 }
          MP.b6: { net: 429.49, gross: 511.09 }
          MP.b7: { net: 490.84, gross: 584.10 }
          Abrechnung: { net: 10.35 }
    waivers:
      - component: AP
        from: 2023-10-01
        to: 2024-09-30
        net: 8.88
        gross: 9.50
        also: { unit: EUR/MWh, net: 88.78, gross: 95.00 }
        reason: Einmalige Ermäßigung für das Abrechnungsjahr
        source: eew, Fernwärmepreise ab 01.10.2023
