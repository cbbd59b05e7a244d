-- Drives a solver through simple-smt, with the flags of z3. Usage: runghc SimpleSmt.hs SOLVER
module Main (main) where

import Control.Monad (unless)
import Data.List (sort)
import SimpleSMT hiding (not)
import qualified SimpleSMT
import System.Environment (getArgs)
import System.Exit (ExitCode (ExitSuccess), die)

expect :: (Eq a, Show a) => String -> a -> IO a -> IO ()
expect name wanted run = do
  got <- run
  unless (got == wanted) $ die ("FAILED  " ++ name ++ ": expected " ++ show wanted ++ ", got " ++ show got)
  putStrLn ("ok      " ++ name)

text :: String -> SExpr
text letters = Atom (show letters)

size :: SExpr -> SExpr
size word = fun "str.len" [word]

-- The values of a term in all solutions of a formula.
solutions :: Solver -> SExpr -> SExpr -> IO [SExpr]
solutions solver term formula = inNewScope solver (assert solver formula >> sort <$> rest)
  where
    rest = do
      verdict <- check solver
      case verdict of
        Unsat -> pure []
        Unknown -> die "FAILED  the answer is unknown"
        Sat -> do
          found <- value <$> getExpr solver term
          assert solver (SimpleSMT.not (eq term found))
          (found :) <$> rest

main :: IO ()
main = do
  [program] <- getArgs
  solver <- newSolver program ["-smt2", "-in", "-t:60000", "smtlib2_compliant=true"] Nothing
  setOption solver ":rlimit" "100000000"
  expect "cores can be asked for" True (produceUnsatCores solver)
  setLogic solver "ALL"
  s <- declare solver "s" (Atom "String")
  n <- declare solver "n" tInt

  expect "a character" [text "Q"] $ solutions solver s (eq (fun "str.to_code" [s]) (int 81))
  expect "a numeral" [text "0042"] $ solutions solver s (eq (fun "str.to_int" [s]) (int 42) `SimpleSMT.and` eq (size s) (int 4))
  expect "a number" [int 905] $ solutions solver n (eq (fun "str.from_int" [n]) (text "905"))
  expect "a regular expression" (map text ["ab", "abab"]) $
    solutions solver s (fun "str.in_re" [s, fun "re.+" [fun "str.to_re" [text "ab"]]] `SimpleSMT.and` lt (size s) (int 6))

  expect "an optimum" (Sat, Int 7) $ inNewScope solver $ do
    assert solver (gt (size s) (int 6))
    ackCommand solver (fun "minimize" [size s])
    (,) <$> check solver <*> getExpr solver (size s)

  pushMany solver 2
  mapM_ (assert solver) [named "long" (gt (size s) (int 3)), named "aside" (gt n (int 0)), named "short" (eq s (text "ab"))]
  expect "a core" (Unsat, ["long", "short"]) $ (,) <$> check solver <*> (sort <$> getUnsatCore solver)
  popMany solver 2
  expect "a pop" Sat (check solver)

  assert solver (bool False)
  simpleCommand solver ["reset"]
  flag <- declare solver "s" tBool
  assert solver flag
  expect "a reset" (Sat, Bool True) $ (,) <$> check solver <*> getExpr solver flag
  expect "the end" ExitSuccess (stop solver)
