pipes:
  steel:
    label: schedule 40 steel
    roughness: 0.0018 in
    bores: &schedule_40
           {0.125: 0.269, 0.25: 0.364, 0.375: 0.493, 0.5: 0.622, 0.75: 0.824, 1: 1.049, 1.25: 1.380, 1.5: 1.610,
            2: 2.067, 2.5: 2.469, 3: 3.068, 3.5: 3.548, 4: 4.026, 5: 5.047, 6: 6.065, 8: 7.981, 10: 10.020,
            12: 11.938, 14: 13.124, 16: 15.000, 18: 16.876, 20: 18.812, 24: 22.624}
    metric: {6: 0.125, 8: 0.25, 10: 0.375, 15: 0.5, 20: 0.75, 25: 1, 32: 1.25, 38: 1.5, 40: 1.5, 50: 2, 51: 2,
             65: 2.5, 80: 3, 90: 3.5, 100: 4, 125: 5, 150: 6, 200: 8, 250: 10, 300: 12, 350: 14, 400: 16,
             450: 18, 500: 20, 600: 24}
    source: pipe-standards
  copper:
    label: type L copper
    roughness: 0.00006 in
    bores: {0.25: 0.315, 0.375: 0.430, 0.5: 0.545, 0.625: 0.666, 0.75: 0.785, 1: 1.025, 1.25: 1.265,
            1.5: 1.505, 2: 1.985, 2.5: 2.465, 3: 2.945, 4: 3.905, 6: 5.845}
    source: pipe-standards
  tube:
    label: OD tube
    roughness: 0.00006 in
    bores: {0.25: 0.190, 0.312: 0.248, 0.375: 0.311, 0.5: 0.436, 0.625: 0.555, 0.75: 0.680, 0.875: 0.785,
            1: 0.902, 1.125: 1.025, 1.25: 1.120, 1.375: 1.265, 1.5: 1.370, 1.625: 1.505, 2: 1.870, 2.125: 1.985}
    source: trade-tables, for the usual walls
  plastic:
    label: schedule 40 PVC
    roughness: 0.00006 in
    bores: *schedule_40
    source: plastic-pipe
  poly: # sized by its bore, which is that of schedule 40
    label: polyethylene
    roughness: 0.00006 in
    bores: {0.5: 0.622, 0.75: 0.824, 1: 1.049, 1.25: 1.380, 1.5: 1.610, 2: 2.067, 2.5: 2.469, 3: 3.068, 4: 4.026,
            6: 6.065}
    source: plastic-pipe
  pex:
    label: PEX
    roughness: 0.00006 in
    bores: {0.25: 0.241, 0.375: 0.350, 0.5: 0.475, 0.625: 0.574, 0.75: 0.671, 1: 0.862, 1.25: 1.054, 1.5: 1.244,
            2: 1.629}
    source: plastic-pipe
  hose:
    label: hose
    roughness: 0.0004 in
    source: judgement

# `feet` is the bulletin's table. `diameters` is what that table comes to, and serves other sizes.
fittings:
  elbow:
    aliases: [ell, el, "90", 90_elbow, elbow_90, standard_elbow, sr_elbow, 90_sr_elbow, short_radius_elbow, bend, 90_bend]
    diameters: 32
    feet: {1.5: 4.5, 2: 5.0, 3: 8}
    source: noisy-pump, figure 2
  medium_sweep_elbow: {aliases: [medium_elbow, medium_sweep], diameters: 26, feet: {1.5: 3.5, 2: 4.5, 3: 7}, source: "noisy-pump, figure 2"}
  long_sweep_elbow: {aliases: [long_elbow, long_sweep, long_radius_elbow, lr_elbow, sweep, sweep_elbow, long_radius_bend, lr_bend], diameters: 20, feet: {1.5: 2.8, 2: 3.5, 3: 5}, source: "noisy-pump, figure 2"}
  45_elbow: {aliases: [elbow_45, 45_ell, 45_bend, "45"], diameters: 16, source: trade-tables}
  tee_branch: {aliases: [tee, t, t_piece, branch_tee, side_tee, tee_side, side_outlet_tee, tee_side_outlet], diameters: 66, feet: {1.5: 9, 2: 12, 3: 16}, source: "noisy-pump, figure 2"}
  tee_run: {aliases: [run_tee, straight_tee, tee_straight, through_tee, tee_through, tee_straight_through], diameters: 20, feet: {1.5: 2.8, 2: 3.5, 3: 5}, source: "noisy-pump, figure 2"}
  gate_valve: {aliases: [gate], diameters: 7, feet: {1.5: 0.95, 2: 1.2, 3: 1.7}, source: "noisy-pump, figure 2"}
  globe_valve: {aliases: [globe], diameters: 310, feet: {1.5: 42, 2: 51, 3: 80}, source: "noisy-pump, figure 2"}
  angle_valve: {aliases: [angle, angle_check, angle_check_valve], diameters: 160, feet: {1.5: 20, 2: 30, 3: 40}, source: "noisy-pump, figure 2"}
  ball_valve: {aliases: [ball], diameters: 3, source: trade-tables}
  butterfly_valve: {aliases: [butterfly], diameters: 45, source: trade-tables}
  check_valve: {aliases: [check, swing_check, swing_check_valve, non_return_valve, nrv], diameters: 100, source: trade-tables}
  foot_valve: {aliases: [footvalve, foot], diameters: 420, source: "trade-tables, for a poppet type with strainer"}
  strainer: {aliases: [y_strainer], diameters: 150, source: "judgement, for a clean one"}
  anti_siphon_valve: # what it takes to open is `design_vacuum`
    aliases: [anti_siphon, antisiphon_valve, anti_syphon_valve, regulator_valve, pressure_regulator, oil_safety_valve, osv]
    diameters: 100
    source: judgement, as for a check valve
  union: {aliases: [coupling], diameters: 2, source: trade-tables}
