\ Infeasible by 1e-19, which a double cannot see: the three pairs sum to 2(x + y + z) >= 3.
Minimize
 cost: x + 2 y + 3 z
Subject To
 xy: x + y >= 1
 yz: y + z >= 1
 zx: z + x >= 1
 total: x + y + z <= 1.4999999999999999999
End
