using System.Text;

namespace WordEq.Formats;

/// <summary>
/// Warns where a symbol is read as a letter or a variable of its own, and the rest of the problem suggests something else: a variable in
/// lower case, another sign for the empty word, an exponent that has dropped to the line, or a twin from another script.
/// </summary>
internal sealed class LetterWarnings(SourceText source, SmallNames names, Doubts doubts)
{
    // Each character, and then the Latin one that it resembles.
    private const string LookAlikes = "аaеeоoрpсcуyхxіiјjѕsАAВBЕEКKМMНHОOРPСCТTУYХXοoνvΑAΒBΕEΖZΗHΙIΚKΜMΝNΟOΡPΤTΥYΧXɑa";
    private const string Barred = "āaēeīiōoūuȳyãaṽvũuỹyâaŵwŷyẑzĀAĒEŪUȲYÃAṼVŨUỸYÂAŴWŶYẐZ";

    private const int MaxNameLength = 20;

    private static readonly string[] EmptyWords = ["λ", "Λ", "e", "ɛ", "є", "ø", "Ø", "eps", "epsilon", "lambda", "empty", "nil", "null"];

    // The first token with each bare letter, and with each variable.
    private readonly OrderedDictionary<int, Token> letters = [];
    private readonly OrderedDictionary<string, (Token First, int Count)> variables = [];

    // Letters that are certainly meant as such, because they are in quotes, a language or the alphabet.
    private readonly HashSet<int> certain = [];

    // The first token of each spelling that is a whole side, and the letters that occur in longer sides.
    private readonly OrderedDictionary<string, Token> sides = [];
    private readonly HashSet<int> inLongerSides = [];

    // The letters that have stood where an exponent or an index would not.
    private readonly HashSet<int> onTheLine = [];

    // For each variable, the letters that have touched it every time; else null.
    private readonly Dictionary<string, string?> tails = [];
    private Token? firstDigits;
    private Token? dropped;
    private bool allDigitsTouch = true;

    public void NoteCertain(IEnumerable<int> meant) => certain.UnionWith(meant);

    /// <summary>Notes a constant or a variable of a word, with its neighbours.</summary>
    public void Note(Token before, Token token, Token after)
    {
        if (!doubts.AreHeard)
        {
            return;
        }

        bool isSide = !before.IsInSide && !after.IsInSide;
        if (isSide && token.Kind != TokenKind.Quoted && token.Value.Length <= "epsilon".Length)
        {
            sides.TryAdd(token.Value, token);
        }

        if (token.Kind == TokenKind.Variable)
        {
            variables[token.Value] = variables.TryGetValue(token.Value, out var seen) ? (seen.First, seen.Count + 1) : (token, 1);
            string? tail = after.Kind == TokenKind.Letters && after.Start == token.End ? after.Value : null;
            tails[token.Value] = tails.GetValueOrDefault(token.Value, tail) == tail ? tail : null;
            return;
        }

        if (token.Kind == TokenKind.Quoted)
        {
            NoteCertain(token.Letters());
            return;
        }

        bool followsBase = before.End == token.Start && (before.Kind == TokenKind.Variable || before.IsMark(")"));
        bool alternates = token.Value is [<= 'd' and var one, _, <= 'd' and var other, _, ..] && one != other;
        int[] written = token.Letters();
        for (int index = 0; index < written.Length; index++)
        {
            int letter = written[index];
            letters.TryAdd(letter, token);
            if (!isSide || token.Value.Length > 1)
            {
                inLongerSides.Add(letter);
            }

            if (!(index == 0 ? followsBase : alternates && index % 2 == 1))
            {
                onTheLine.Add(letter);
            }
        }

        if (token.Kind == TokenKind.Digits && !isSide)
        {
            NoteDigits(before, token, after);
        }
    }

    /// <param name="declared">The names that the reader was given for the variables, if any.</param>
    /// <param name="hasVariables">Whether the problem has a variable for a word.</param>
    public void Check(IReadOnlyList<string>? declared, bool hasVariables)
    {
        if (!doubts.AreHeard)
        {
            return;
        }

        CheckSmallVariables(declared, hasVariables);
        foreach (var side in sides.Values)
        {
            CheckSide(side);
        }

        CheckDigits();
        CheckExponents();
        CheckTwins(LookAlikes, (odd, plain) => $"{odd} (U+{(int)odd:X4}) is read as different from the Latin {plain} that it looks like; "
            + "if they are the same, type it again");
        CheckTwins(Barred, (odd, plain) => $"{odd} is read as a symbol of its own, with no tie to {plain}: {Advice.NoMaps}");
        if (declared is null)
        {
            CheckVariables();
        }
    }

    private static bool IsGreek(int letter) => letter is >= 'Α' and <= 'ω';

    private void Warn(Token place, string message) => doubts.Warn(source, place.Start, message);

    private bool Has(int letter) => letters.ContainsKey(letter) || certain.Contains(letter);

    private void NoteDigits(Token before, Token digits, Token after)
    {
        if (digits.Value[^1] == '6' && after is { Kind: TokenKind.Relation, Value: "=" } && after.Start == digits.End && !Has('5'))
        {
            doubts.Warn(source, digits.End - 1, "'6=' is read as the letter 6 and '='; if it is a '≠' copied from a PDF, write '!='");
            certain.Add('6');
            return;
        }

        bool touches = before.End == digits.Start && (before.Kind is TokenKind.Letters or TokenKind.Variable || before.IsMark(")"));
        allDigitsTouch &= touches && digits.Value.Length <= 2;
        firstDigits ??= digits;
        dropped ??= touches ? before : null;
    }

    private void CheckSmallVariables(IReadOnlyList<string>? declared, bool hasVariables)
    {
        if (hasVariables && !source.Text.AsSpan().ContainsAnyInRange('u', 'z'))
        {
            return;
        }

        var bare = letters.Where(each => each.Value.Kind == TokenKind.Letters && !certain.Contains(each.Key)).ToList();
        bare.RemoveAll(each => names.IsName(char.ConvertFromUtf32(each.Key)));
        var late = bare.FindAll(each => each.Key is >= 'u' and <= 'z' || (!hasVariables && IsGreek(each.Key)));
        bool isText = bare.Exists(each => each.Key is >= 'e' and < 'p');
        var suspects = late.Count > 0 && !(isText && hasVariables) ? late : hasVariables || names.Exist ? [] : bare;
        bool namesOthers = declared is not null && hasVariables && !declared.Any(name => name is [>= 'u' and <= 'z', ..]);
        if (suspects is not [var first, ..] || namesOthers)
        {
            return;
        }

        // More would not fit on a line.
        const int MaxNames = 8;
        List<string> listed = [.. suspects.Take(MaxNames).Select(each => char.ConvertFromUtf32(each.Key))];
        string reading = listed is [var only] ? $"{only} is read as a letter" : $"{string.Join(", ", listed)} are read as letters";
        string rule = declared is null ? "only capitals are variables, unless you name them with" : "the variables are those named, as in";
        string all = string.Join(',', (declared ?? variables.Keys.Take(MaxNames)).Concat(listed));
        Warn(first.Value, $"{(hasVariables ? "" : "there are no variables, and ")}{reading}: {rule} --vars {all}; "
            + "to keep letters without this warning, put them in quotes");
    }

    private void CheckSide(Token side)
    {
        int letter = side.Value[0];
        bool isLone = side.Value.Length > 1 || !(certain.Contains(letter) || inLongerSides.Contains(letter));
        bool hasKin = IsGreek(letter) ? letters.Keys.Concat(certain).Concat(variables.Keys.Select(name => name is [var c, ..] ? (int)c : 0))
                .Any(other => IsGreek(other) && other != letter)
            : char.IsAsciiDigit((char)letter) ? "0123456789".Any(other => other != letter && Has(other))
            : side.Value == "e" && Has('d');
        if (!isLone || hasKin || (side.Kind == TokenKind.Variable && side.Value is not ("Λ" or "Ø")))
        {
            return;
        }

        string reading = side.Kind == TokenKind.Variable ? "a variable" : side.Value.Length == 1 ? "a letter" : "letters";
        if (EmptyWords.Contains(side.Value) || side.Value is "0" or "1")
        {
            Warn(side, $"{side.Value} is read as {reading}; the empty word is ε or \"\", and \"{side.Value}\" in quotes is the constant");
        }
        else if (side is { Kind: TokenKind.Digits, Value.Length: 1 })
        {
            Warn(side, $"{side.Value} is read as a letter; for a length write |X| = {side.Value}, for a number declare it with @int, "
                + $"and for the letter write \"{side.Value}\" in quotes");
        }
    }

    /// <summary>An alphabet of digits has 0 or 1, and its letters stand anywhere.</summary>
    private void CheckDigits()
    {
        if (firstDigits is not { } digits || certain.Contains(digits.Value[0]))
        {
            return;
        }

        if (allDigitsTouch && dropped is { } before)
        {
            string symbol = Rune.DecodeLastFromUtf16(before.Value, out var last, out _) == 0 ? last.ToString() : "";
            Warn(digits, $"the {digits.Value} after '{symbol}' is read as a constant of its own; for a power write ^{digits.Value}, "
                + $"for a variable with an index X_{digits.Value} or --vars, and for the constant \"{digits.Value}\" in quotes");
        }
        else if (!Has('0') && !Has('1'))
        {
            Warn(digits, $"{digits.Value} is read as a constant; a power is X^{digits.Value}, a length is |X|, "
                + $"the number of an equation goes after #, and \"{digits.Value}\" in quotes is the constant");
        }
    }

    /// <summary>A PDF gives X^n as Xn, and a^n b^n as anbn.</summary>
    private void CheckExponents()
    {
        List<int> unusual = [.. letters.Keys.Where(letter => letter is > 'd' and < 'u' && !certain.Contains(letter))];
        if (unusual is [var letter and >= 'i', ..] && !unusual.Exists(onTheLine.Contains) && !names.IsName($"{(char)letter}"))
        {
            doubts.Warn(
                source,
                letters[letter].Start + letters[letter].Value.IndexOf((char)letter),
                $"{(char)letter} is read as a letter; for a power write ^{(char)letter}, for an index _{(char)letter}, "
                + $"and for the letter without this warning \"{(char)letter}\" in quotes");
        }
    }

    private void CheckTwins(string pairs, Func<char, char, string> message)
    {
        for (int i = Ascii.IsValid(source.Text) ? pairs.Length : 0; i < pairs.Length; i += 2)
        {
            var (odd, plain) = (pairs[i], pairs[i + 1]);
            if (letters.TryGetValue(odd, out var token) && (Has(plain) || variables.ContainsKey($"{plain}")))
            {
                doubts.Warn(source, token.Start + token.Value.IndexOf(odd), message(odd, plain));
            }
            else if (variables.Keys.FirstOrDefault(name => name.StartsWith(odd) && variables.ContainsKey(plain + name[1..])) is { } name)
            {
                Warn(variables[name].First, message(odd, plain));
            }
        }
    }

    private void CheckVariables()
    {
        var numbered = variables.Values.Select(each => each.First).Where(IsNumbered).ToList();
        if (numbered is [var first, ..] && !numbered.Exists(name => name.Value[1..] is "0" or "1")
            && numbered.DistinctBy(name => name.Value[0]).Count() * 2 > numbered.Count)
        {
            Warn(first, $"{first.Value} is read as the name of a variable; for a power write {first.Value.Insert(1, "^")}, "
                + $"and for an index without this warning {first.Value.Insert(1, "_")}");
        }

        foreach (var (name, (token, count)) in variables)
        {
            if (tails[name] is { } tail && SpellsAName(name, tail))
            {
                Warn(token, $"{name}{tail} is read as the variable {name} and the letters {tail}; "
                    + $"for one variable write `{name}{tail}` in backquotes, and else a space after {name}");
            }

            var before = source.Text.AsSpan(0, token.Start);
            if (name == "R" && (before is [.., ')'] || (before is [.., var one, ' ', '=', ' ', var other] && one == other)))
            {
                Warn(token, $"R is read as a variable, not as a raised R: {Advice.NoMaps}");
            }

            bool startsLine = before is [] or [.., '\n'];
            if (name is "A" or "B" && count == 1 && startsLine && letters.ContainsKey(char.ToLowerInvariant(name[0]))
                && !sides.ContainsKey(name) && !variables.ContainsKey(name == "A" ? "B" : "A"))
            {
                Warn(token, $"{name} is read as a variable; if an editor has capitalised the line, write {char.ToLowerInvariant(name[0])}");
            }
        }
    }

    /// <summary>As in Str or Foo, but not in Xab, nor in Not or Xor, which may be meant as operators.</summary>
    private static bool SpellsAName(string capital, string tail) => tail.Length is > 1 and < MaxNameLength
        && tail.AsSpan().ContainsAnyInRange('e', 't') && tail.AsSpan().ContainsAny("aeiour")
        && !OperatorWord.Names.Any(word => $"{capital}{tail}".EndsWith(word, StringComparison.OrdinalIgnoreCase));

    /// <summary>As X2 is, but not X₂.</summary>
    private bool IsNumbered(Token name) =>
        name.Value is [_, >= '0' and <= '9', ..] && source.Text.AsSpan(name.Start).StartsWith(name.Value) && name.Value[^1] != '\'';
}
