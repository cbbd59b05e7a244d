Variables {XY}
Terminals {ab}
Equation: XabY = YbaX
LinConstraint: [>= +1|X|,+1|Y|+3]
SatGlucose(100)
expect: sat
