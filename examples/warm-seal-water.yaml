# A liquid ring that has lost its vacuum in summer.
pump_type: liquid_ring
hazard: none
stages: 2
noise: gravel
flow: low
worse_when: hot
process_gauge: 70 Torr
normal_process_gauge: 42 Torr
seal_inlet_temperature: 100 F
seal_outlet_temperature: 111 F
