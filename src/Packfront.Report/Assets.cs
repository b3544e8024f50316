namespace Packfront.Report;

/// <summary>The files of the <c>Page</c> folder, which are embedded under their own names.</summary>
internal static class Assets
{
    private const string Entry = "main.js";

    public static string Read(string name)
    {
        using var reader = new StreamReader(typeof(Assets).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd().ReplaceLineEndings("\n");
    }

    /// <summary>In the order of their names, which is that of the cascade.</summary>
    public static string Style() => string.Concat(Named(".css").Select(Read));

    /// <summary>
    /// The modules joined into one, so that building needs no JavaScript tools. For that, an import takes one line and renames nothing,
    /// no two modules declare the same name, and only the entry module runs anything as it loads.
    /// </summary>
    public static string Script() => string.Join('\n', Named(".js").OrderBy(name => name == Entry)
        .SelectMany(name => Read(name).Split('\n'))
        .Where(line => !line.StartsWith("import ", StringComparison.Ordinal)));

    private static IEnumerable<string> Named(string extension) =>
        typeof(Assets).Assembly.GetManifestResourceNames().Where(name => name.EndsWith(extension, StringComparison.Ordinal)).Order(StringComparer.Ordinal);
}
