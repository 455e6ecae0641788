# The gauge agrees with the calculation, so nothing is blocked: the fuel boils.
site: Route 9 Fuel
pump_id: 007
pump_type: dispenser
hazard: none
noise: gravel
flow: low
worse_when: [hot, tank_low]
liquid: gasoline
rvp: 13
temperature: 92 F
altitude: 0 ft
lift: 11 ft
suction_pipe_size: 2 in
suction_pipe_length: 60 ft
suction_fittings: 6 elbows
rated_flow: 10 gpm
suction_gauge: 6 inHg
suction_needle: fluctuating
air_in_discharge: yes
