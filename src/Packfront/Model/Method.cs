namespace Packfront;

/// <summary>How a <see cref="Front"/> was found.</summary>
public sealed class Method
{
    internal Method(string name, long? evaluations, KeyValuePair<string, string>[] settings)
    {
        Name = name;
        Evaluations = evaluations;
        Settings = Array.AsReadOnly(settings);
    }

    /// <summary><c>core-search</c> for the default engine, or an algorithm's name.</summary>
    public string Name { get; }

    /// <summary>The evaluations that an algorithm spent; null for the default engine.</summary>
    public long? Evaluations { get; }

    /// <summary>An algorithm's seed, budget and every parameter, as <c>packfront solve</c> takes them.</summary>
    public IReadOnlyList<KeyValuePair<string, string>> Settings { get; }

    internal static Method CoreSearch { get; } = new("core-search", evaluations: null, []);
}
