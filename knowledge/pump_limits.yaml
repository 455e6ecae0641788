# Blackmer's highest desirable vacuum, at sea level and with no vapor pressure.
pump_limits:
  X1.5: {aliases: [X1.25], vacuum: {1200 rpm: 23 inHg, 1800 rpm: 18 inHg}, source: blackmer}
  XF1: {aliases: [F1P], vacuum: {1200 rpm: 19 inHg, 1800 rpm: 15 inHg}, source: blackmer}
  "1":
    aliases: ["1.25", "1.5", "2"]
    vacuum: {190 rpm: 24 inHg, 460 rpm: 24 inHg, 520 rpm: 23 inHg, 640 rpm: 22 inHg}
    source: blackmer
  "2.5": {vacuum: {190 rpm: 24 inHg, 460 rpm: 24 inHg, 520 rpm: 22 inHg, 640 rpm: 21 inHg}, source: blackmer}
  "3": {vacuum: {190 rpm: 24 inHg, 460 rpm: 24 inHg, 520 rpm: 22 inHg, 640 rpm: 19 inHg}, source: blackmer}
  "3.5": {vacuum: {190 rpm: 24 inHg, 460 rpm: 24 inHg, 520 rpm: 21 inHg, 640 rpm: 18 inHg}, source: blackmer}
  "4": {vacuum: {190 rpm: 24 inHg, 300 rpm: 24 inHg, 420 rpm: 22 inHg, 460 rpm: 20 inHg, 520 rpm: 18 inHg}, source: blackmer}
  "6": {vacuum: {190 rpm: 23 inHg, 230 rpm: 19 inHg, 300 rpm: 16 inHg}, source: blackmer}
  "8": {vacuum: {190 rpm: 23 inHg, 230 rpm: 18 inHg, 300 rpm: 14 inHg}, source: blackmer}
  "10": {vacuum: {190 rpm: 23 inHg, 230 rpm: 18 inHg}, source: blackmer}
