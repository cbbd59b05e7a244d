; Two conjugate words, with a long word between them.
; expect: sat
(set-logic QF_SLIA)
(declare-fun x () String)
(declare-fun y () String)
(assert (= (str.++ "hello" x) (str.++ x y)))
(assert (> (str.len x) 1000))
(check-sat)
