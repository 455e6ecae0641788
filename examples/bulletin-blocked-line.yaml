# The worked example of "The Noisy Pump That Does Not Pump", with 12 inHg on the gauge.
pump_type: dispenser
hazard: none
noise: gravel
vibration: high
flow: low
liquid: gasoline
rvp: 12
temperature: 78 F
barometer: 100.9 kPa
lift: 11 ft
suction_pipe_size: 2 in
suction_pipe_length: 60 ft
suction_fittings: 6 elbows
rated_flow: 10 gpm
suction_gauge: 12 inHg
suction_needle: steady
