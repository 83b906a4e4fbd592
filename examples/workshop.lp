\ A made-up workshop. Prices fall as it sells more, so the profit is quadratic.
\ The optimum is 30 chairs, 15 tables and a profit of 1225.
Maximize
 profit: 40 chairs + 65 tables - 50
   - [ chairs^2 + 4 tables^2 ] / 2
Subject To
 wood:  2 chairs + 1 tables <= 75
 hours: 20 <= 1.5 chairs + 2.5 tables <= 100
 sets:  chairs - 1.5 tables >= 0
Bounds
 5 <= tables <= 40
End
