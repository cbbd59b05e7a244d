namespace WordEq.Tests.Words;

/// <summary>Seeded grammars, each with the letters that it spells.</summary>
internal static class RandomWords
{
    public static (Word Word, int[] Letters) Next(Random random, string alphabet = "abc")
    {
        int letterCount = random.Next(1, alphabet.Length + 1);
        var made = new List<(Word Word, int[] Letters)>();
        for (int rules = random.Next(1, 25); made.Count < rules;)
        {
            if (made.Count == 0 || random.Next(5) == 0)
            {
                int[] letters = [.. new int[random.Next(6)].Select(_ => alphabet[random.Next(letterCount)])];
                made.Add((Word.Of(letters), letters));
                continue;
            }

            var first = made[random.Next(Math.Max(0, made.Count - 3), made.Count)];
            var second = made[random.Next(made.Count)];
            int exponent = random.Next(12);
            (Word Word, int[] Letters) next = random.Next(4) == 0
                ? (first.Word.Power(exponent), [.. Enumerable.Repeat(first.Letters, exponent).SelectMany(each => each)])
                : (first.Word + second.Word, [.. first.Letters, .. second.Letters]);
            made.Add(next.Letters.Length <= 1500 ? next : second);
        }

        return made[^1];
    }

    /// <summary>Another grammar: random cuts, with equal factors shared and periods as blocks.</summary>
    public static Word Parse(int[] letters, Random random)
    {
        var known = new Dictionary<string, Word>();
        return ParsePart(letters);

        Word ParsePart(int[] part)
        {
            string key = string.Concat(part.Select(letter => (char)letter));
            if (known.TryGetValue(key, out var word))
            {
                return word;
            }

            if (part.Length <= 1 || random.Next(part.Length) == 0)
            {
                return known[key] = new Word(part);
            }

            int period = (key + key).IndexOf(key, 1, StringComparison.Ordinal);
            int cut = random.Next(1, part.Length);
            return known[key] = period < part.Length && random.Next(2) == 0
                ? new Word(ParsePart(part[..period]), part.Length / period)
                : new Word(ParsePart(part[..cut]), ParsePart(part[cut..]));
        }
    }

    /// <summary>f(0) = b, f(1) = a, f(n) = f(n - 1) f(n - 2).</summary>
    public static Word Fibonacci(int index)
    {
        var (previous, word) = (Word.Of("b"), Word.Of("a"));
        for (int i = 1; i < index; i++)
        {
            (previous, word) = (word, word + previous);
        }

        return word;
    }
}
