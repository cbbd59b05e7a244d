namespace WordEq.Search;
internal static class Tune
{
    private static readonly Dictionary<string, int> Cache = [];
    public static int Get(string name, int value) => Cache.TryGetValue(name, out int v) ? v : Cache[name] = Environment.GetEnvironmentVariable(name) is { } s ? int.Parse(s, System.Globalization.CultureInfo.InvariantCulture) : value;
}
