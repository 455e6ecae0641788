# A gear pump on cold ISO VG 220 oil, in metric units.
units: metric
pump_type: rotary
hazard: none
noise: whine
flow: low
worse_when: [cold, first_start]
liquid: ISO VG 220
temperature: 8
altitude: 200
lift: 1.5
suction_pipe_size: DN50
suction_pipe_length: 12
suction_fittings: 3 elbows, 1 gate valve
rated_flow: 90
speed: 520
