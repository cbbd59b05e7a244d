namespace WordEq.Formats;

/// <summary>The letters and digits that Unicode has once more in italic, bold, script and other type.</summary>
internal static class StyledLetters
{
    private const string Latin = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
    private const string Greek = "ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΘΣΤΥΦΧΨΩ∇αβγδεζηθικλμνξοπρςστυφχψω∂εθκφρπ";
    private const int LatinStart = 0x1D400, LatinEnd = 0x1D6A4, GreekStart = 0x1D6A8, GreekEnd = 0x1D7CA;
    private const int DigitStart = 0x1D7CE, DigitEnd = 0x1D800;

    // These were in Unicode before the others, whose alphabets have holes for them.
    private const string Early = "ℎℓℬℰℱℋℐℒℳℛℯℊℴℭℌℑℜℨ";
    private const string EarlyPlain = "hlBEFHILMRegoCHIRZ";

    /// <summary>The plain character, and whether the type is one that sets it apart from that; italics and full width do not.</summary>
    public static (char Plain, bool IsSetApart)? Of(int code) => code switch
    {
        >= LatinStart and < LatinEnd => (Latin[(code - LatinStart) % Latin.Length], (code - LatinStart) / Latin.Length != 1),
        >= GreekStart and < GreekEnd => (Greek[(code - GreekStart) % Greek.Length], (code - GreekStart) / Greek.Length != 1),
        >= DigitStart and < DigitEnd => ((char)('0' + ((code - DigitStart) % 10)), true),
        >= '！' and <= '～' and not ('＂' or '＃' or '｀' or '＼') => ((char)(code - '！' + '!'), false),
        >= 'ℊ' and <= 'ℴ' when Early.IndexOf((char)code) is >= 0 and int index => (EarlyPlain[index], code != 'ℎ'),
        _ => null,
    };
}
