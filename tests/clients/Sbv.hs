{-# LANGUAGE FlexibleContexts, OverloadedStrings #-}

-- Drives a solver through SBV, which takes it for z3. Usage: runghc Sbv.hs SOLVER
module Main (main) where

import Control.Exception (SomeException, try)
import Control.Monad (unless)
import Data.List (sort)
import Data.SBV
import qualified Data.SBV.Char as C
import Data.SBV.Control
import qualified Data.SBV.RegExp as R
import Data.SBV.String ((.++))
import qualified Data.SBV.String as S
import System.Environment (getArgs)
import System.Exit (exitFailure)

-- A name, and a run that gives what went wrong, if anything did.
type Case = (String, SMTConfig -> IO (Maybe String))

expect :: (Eq a, Show a) => String -> a -> (SMTConfig -> IO a) -> Case
expect name wanted run = (name, fmap judge . run)
  where judge got = if got == wanted then Nothing else Just ("expected " ++ show wanted ++ ", got " ++ show got)

-- The values of x in all solutions.
solutions :: (SymVal a, Ord a, Show a) => String -> [a] -> (SBV a -> SBool) -> Case
solutions name wanted holds = expect name (map Just wanted) $ \config ->
  sort . getModelValues "x" <$> allSatWith config (holds <$> free "x")

theorem :: Provable a => String -> a -> Case
theorem name claim = expect name True (`isTheoremWith` claim)

dialogue :: (Eq a, Show a) => String -> a -> Symbolic a -> Case
dialogue name wanted script = expect name wanted (`runSMTWith` script)

characters :: [Case]
characters =
  [ solutions "a character by its code" ['Q'] $ \c -> C.ord c .== 81
  , solutions "a code by its character" [122] $ \n -> n .>= 0 .&& n .< 256 .&& C.chr n .== literal 'z'
  , solutions "the characters of a word" ['a', 'b', 'n'] $ \c -> c `C.elem` "banana"
  , solutions "digits above six" ['7', '8', '9'] $ \c -> C.isDigit c .&& C.ord c .> 54
  , solutions "a character beyond ASCII" ['\233'] $ \c -> S.singleton c .== "\233"
  , theorem "a code tells its character" $ \c d -> C.ord c .== C.ord d .=> c .== d
  ]

numerals :: [Case]
numerals =
  [ solutions "a numeral with leading zeros" ["00417" :: String] $ \s -> S.strToNat s .== 417 .&& S.length s .== 5
  , solutions "a number by its numeral" [2026] $ \n -> S.natToStr n .== "2026"
  , solutions "numbers that end in 7" [7, 17, 27] $ \n -> n .< 30 .&& "7" `S.isSuffixOf` S.natToStr n
  , theorem "no numeral has a sign" $ \s -> S.strToNat ("-" .++ s) .== -1
  ]

words' :: [Case]
words' =
  [ solutions "a regular expression" ["abc", "c" :: String] $ \s -> s `R.match` (R.KStar "ab" * "c") .&& S.length s .< 5
  , solutions "a range and a loop" ["00", "01", "10", "11" :: String] $ \s -> s `R.match` R.Loop 2 2 (R.Range '0' '1')
  , solutions "an equation" ["a", "aba", "ababa"] $ \s -> "ab" .++ s .== s .++ "ba" .&& S.length s .< 7
  , solutions "words in order" ["b", "c" :: String] $ \s -> s `R.match` R.Range 'a' 'z' .&& s .> "a" .&& s .<= "c"
  , expect "a declared function" (Just (5 :: Integer)) $ \config -> do
      let weight = uninterpret "weight" :: SString -> SInteger -> SInteger
      getModelValue "n" <$> satWith config (sInteger "n" >>= \n -> pure (weight "a" 1 .== 5 .&& weight "b" n .== 6 .&& weight "a" 1 .== n))
  , solutions "a table" [1 :: Integer] $ \n -> select ["a", "b" :: SString] "c" n .== "b"
  , theorem "a decimal is no identifier" $ \s -> (s :: SString) `R.match` R.decimal .=> sNot (s `R.match` R.identifier)
  , theorem "a word is its two parts" $ \s n -> n .>= 0 .=> S.take n s .++ S.drop n s .== s
  ]

optima :: [Case]
optima =
  [ expect "objectives in turn" (Just ("abcabcabc" :: String), Just (8 :: Integer)) $ \config -> do
      LexicographicResult best <- optimizeWith config Lexicographic $ do
        s <- sString "s"
        n <- sInteger "n"
        constrain $ s `R.match` R.KPlus "abc" .&& S.length s .> 7 .&& n .< S.length s
        minimize "length" (S.length s)
        maximize "below" n
      pure (getModelValue "s" best, getModelValue "n" best)
  , expect "independent objectives" [Just 3, Just (8 :: Integer)] $ \config -> do
      IndependentResult results <- optimizeWith config Independent $ do
        n <- sInteger "n"
        constrain $ n .> 2 .&& n .< 9
        minimize "least" n
        maximize "most" n
      pure [getModelValue "n" result | (_, result) <- results]
  , expect "a Pareto front" [Just 0, Just 1, Just (2 :: Integer)] $ \config -> do
      ParetoResult (_, results) <- optimizeWith config (Pareto Nothing) $ do
        m <- sInteger "m"
        n <- sInteger "n"
        constrain $ m .>= 0 .&& n .>= 0 .&& m + n .<= 2
        maximize "first" m
        maximize "second" n
      pure (sort (map (getModelValue "m") results))
  , expect "an unbounded objective" (Just "oo :: Integer") $ \config -> do
      LexicographicResult best <- optimizeWith config Lexicographic $ sInteger "n" >>= maximize "most"
      pure (show <$> getModelObjectiveValue "most" best)
  , expect "soft assertions" (Just (2 :: Integer)) $ \config -> do
      LexicographicResult best <- optimizeWith config Lexicographic $ do
        n <- sInteger "n"
        assertWithPenalty "one" (n .== 1) (Penalty 1 (Just "wishes"))
        assertWithPenalty "two" (n .== 2) (Penalty 5 (Just "wishes"))
      pure (getModelValue "n" best)
  ]

dialogues :: [Case]
dialogues =
  [ dialogue "a core" (Unsat, ["long", "short"]) $ do
      setOption (ProduceUnsatCores True)
      s <- sString "s"
      n <- sInteger "n"
      namedConstraint "long" (S.length s .> 4)
      namedConstraint "aside" (n .> 0)
      namedConstraint "short" (s `S.isPrefixOf` "abc")
      query $ (,) <$> checkSat <*> (sort <$> getUnsatCore)
  , dialogue "push and pop" (Unsat, Sat, "key") $ do
      s <- sString "s"
      constrain $ s .++ "=1" .== "key=1"
      query $ do
        inner <- inNewAssertionStack (constrain (S.null s) >> checkSat)
        (,,) inner <$> checkSat <*> getValue s
  , dialogue "assumptions" (Unsat, Sat) $ do
      s <- sString "s"
      query $ (,) <$> checkSatAssuming [s .== "a", s .== "b"] <*> checkSatAssuming [s .== "a"]
  , dialogue "a reset" (Unsat, Sat, "new") $ do
      s <- sString "s"
      query $ do
        constrain $ s .++ "a" .== "b" .++ s .&& S.length s .< 3
        before <- checkSat
        resetAssertions
        constrain $ s .== "new"
        (,,) before <$> checkSat <*> getValue s
  ]

main :: IO ()
main = do
  [program] <- getArgs
  let config = z3 { solver = (solver z3) { executable = program }, solverSetOptions = [OptionKeyword ":timeout" ["60000"]] }
  passed <- mapM (run config) (characters ++ numerals ++ words' ++ optima ++ dialogues)
  unless (and passed) exitFailure
  where
    run config (name, check) = do
      fault <- either (\failure -> Just (show (failure :: SomeException))) id <$> try (check config)
      putStrLn (maybe ("ok      " ++ name) (\reason -> "FAILED  " ++ name ++ ": " ++ reason) fault)
      pure (null fault)
