* Unbounded: along (1, 1) the rows stay as they are, and the cost falls by 1e-15 a unit.
NAME          RUNAWAY
ROWS
 N  cost
 L  ahead
 L  behind
COLUMNS
    x  cost  1                   ahead  1
    x  behind  -1
    y  cost  -1.000000000000001  ahead  -1
    y  behind  1
RHS
    RHS  ahead  2  behind  3
ENDATA
