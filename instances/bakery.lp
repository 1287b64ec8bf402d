\ How many trays of each to bake in a day. The optimum is not a finite decimal.
Maximize
 profit: 31 bread + 47 cake + 22.5 rolls
Subject To
 flour:  7 bread + 3 cake + 4.5 rolls <= 200
 oven:   1.1 bread + 2.3 cake + 0.6 rolls <= 48
 labour: 0.5 bread + 1.7 cake + 0.9 rolls <= 35
Bounds
 bread >= 5
End
